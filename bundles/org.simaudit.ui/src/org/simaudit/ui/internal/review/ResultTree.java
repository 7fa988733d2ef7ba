package org.simaudit.ui.internal.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.Widgets;

/** The rows of an audit in a tree that keeps its selection and its folding from one to the next. */
final class ResultTree extends Composite {
  /** In a larger tree, conditions that pass start folded. */
  private static final int ROWS_TO_UNFOLD = 100;

  private static final int ROWS_IN_SIGHT = 4;

  private final TreeViewer viewer;
  private final TreeColumnLayout columns = new TreeColumnLayout();
  private final Map<String, ResultRow> byKey = new HashMap<>();
  private final Map<ResultRow, ResultRow> parents = new HashMap<>();
  private List<ResultRow> top = List.of();
  private boolean hidePasses;

  ResultTree(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(columns);
    viewer = new TreeViewer(this, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new Content());
    Tree tree = viewer.getTree();
    tree.setHeaderVisible(true);
    Widgets.name(tree, () -> "Auditing tree");
    addColumn("Variable", 49, ResultRow::name);
    addColumn("Verdict", 21, ResultRow::verdict);
    addColumn("Weight", 13, ResultRow::weight);
    addColumn("Change", 17, ResultRow::change);
    tree.getColumn(2).setToolTipText("What the failures weigh, against the threshold");
    tree.getColumn(3).setToolTipText("What has changed since the audit before");
    viewer.setInput(this);
  }

  private void addColumn(String title, int share, Function<ResultRow, String> text) {
    boolean first = viewer.getTree().getColumnCount() == 0;
    TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.LEFT);
    column.getColumn().setText(title);
    columns.setColumnData(column.getColumn(), new ColumnWeightData(share));
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object row) {
            return text.apply((ResultRow) row);
          }

          @Override
          public Image getImage(Object row) {
            return first ? ((ResultRow) row).icon().image(ResultTree.this) : null;
          }
        });
  }

  void onSelection(Runnable listener) {
    viewer.addSelectionChangedListener(event -> listener.run());
  }

  void onOpen(Consumer<ResultRow> listener) {
    viewer.addDoubleClickListener(event -> selected().ifPresent(listener));
  }

  Optional<ResultRow> selected() {
    return Optional.ofNullable((ResultRow) viewer.getStructuredSelection().getFirstElement())
        .map(row -> byKey.get(row.key()));
  }

  void show(List<ResultRow> rows) {
    Map<String, ResultRow> old = new HashMap<>(byKey);
    top = rows;
    byKey.clear();
    parents.clear();
    all()
        .forEach(
            row -> {
              byKey.put(row.key(), row);
              row.children().forEach(child -> parents.put(child, row));
            });
    refresh(
        all()
            .filter(row -> !old.containsKey(row.key()) || hasChanged(row, old.get(row.key())))
            .toList());
  }

  private static boolean hasChanged(ResultRow row, ResultRow old) {
    return !row.verdict().equals(old.verdict()) && row.needsAttention();
  }

  void setHidePasses(boolean hide) {
    hidePasses = hide;
    refresh(all().toList());
  }

  /** Selects the row, unless there is none or it is hidden. */
  boolean select(String key) {
    Optional<ResultRow> row = Optional.ofNullable(byKey.get(key)).filter(this::shows);
    row.ifPresent(this::reveal);
    return row.isPresent();
  }

  private void reveal(ResultRow row) {
    viewer.setSelection(new StructuredSelection(row), true);
    // A tree that has no size yet would scroll the first rows away for nothing.
    if (all().filter(this::shows).limit(ROWS_IN_SIGHT).anyMatch(row::equals)) {
      viewer.getTree().setTopItem(viewer.getTree().getItem(0));
    }
  }

  boolean has(String key) {
    return byKey.containsKey(key);
  }

  private void refresh(List<ResultRow> toUnfold) {
    Optional<ResultRow> selected = selected();
    viewer.getTree().setRedraw(false);
    try {
      viewer.refresh();
      toUnfold.stream()
          .filter(row -> !row.children().isEmpty() && shows(row))
          .filter(row -> row.needsAttention() || byKey.size() <= ROWS_TO_UNFOLD)
          .forEach(row -> viewer.setExpandedState(row, true));
    } finally {
      viewer.getTree().setRedraw(true);
    }
    if (selected().isEmpty() && selected.filter(row -> select(row.key())).isEmpty()) {
      mostUrgent().ifPresent(row -> select(row.key()));
    }
  }

  private Optional<ResultRow> mostUrgent() {
    return Stream.of(Icon.FAIL, Icon.UNDECIDED, Icon.TOLERATED, Icon.PASS)
        .flatMap(icon -> all().filter(row -> row.children().isEmpty() && row.icon() == icon))
        .findFirst();
  }

  private Stream<ResultRow> all() {
    return top.stream().flatMap(ResultRow::withDescendants);
  }

  private boolean shows(ResultRow row) {
    return !hidePasses || row.needsAttention();
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return top.toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
      return children(row).toArray();
    }

    @Override
    public boolean hasChildren(Object row) {
      return children(row).findAny().isPresent();
    }

    @Override
    public Object getParent(Object row) {
      return parents.get(row);
    }

    private Stream<ResultRow> children(Object row) {
      return Stream.ofNullable(byKey.get(((ResultRow) row).key()))
          .flatMap(current -> current.children().stream())
          .filter(ResultTree.this::shows);
    }
  }
}
