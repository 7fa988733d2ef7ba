package org.simaudit.ui.internal.editor.variables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Widgets;

/** The tree of conditions and variables. It repaints only the rows that have changed. */
final class PlanTree {
  private final PlanSession session;
  private final TreeViewer viewer;
  private final Set<EObject> folded = new HashSet<>();
  private Runnable listener = () -> {};
  private Optional<Plan> plan = Optional.empty();
  private Map<EObject, PlanTreeRow> rows = Map.of();
  private FilteredElements shown = FilteredElements.NOTHING;
  private Filter filter = Filter.NONE;
  private List<EObject> selection = List.of();
  private boolean chosen;
  private boolean updating;

  PlanTree(Tree tree, PlanSession session) {
    this.session = session;
    viewer = new TreeViewer(tree);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new FilteredElements.Content(() -> shown));
    StaleResultTimer overdue =
        new StaleResultTimer(session, tree, () -> viewer.update(shown.elements().toArray(), null));
    viewer.setLabelProvider(
        new RowLabels(tree, key -> Optional.ofNullable(rows.get(key)), overdue::isSo));
    viewer.setInput(session);
    ColumnViewerToolTipSupport.enableFor(viewer);
    viewer.addSelectionChangedListener(event -> picked());
    tree.addListener(SWT.Collapse, event -> folded.add((EObject) event.item.getData()));
    tree.addListener(SWT.Expand, event -> folded.remove(event.item.getData()));
    Widgets.name(
        tree,
        () ->
            "Conditions and variables. "
                + selection.stream()
                    .findFirst()
                    .map(rows::get)
                    .map(PlanTreeRow::standing)
                    .orElse(""));
  }

  TreeViewer viewer() {
    return viewer;
  }

  /** Sets who hears that the selection or a row may have changed. */
  void onChange(Runnable newListener) {
    listener = newListener;
  }

  Map<EObject, PlanTreeRow> rows() {
    return rows;
  }

  FilteredElements shown() {
    return shown;
  }

  boolean isFiltered() {
    return !filter.equals(Filter.NONE);
  }

  List<EObject> selection() {
    return selection;
  }

  /** What an action works on: the selection, but never a variable that the filter hides. */
  List<EObject> targets() {
    return selection.stream()
        .<EObject>flatMap(
            element ->
                element instanceof RemodelCondition condition
                        && shown.under(condition).size() < condition.getVariables().size()
                    ? shown.under(condition).stream()
                    : Stream.of(element))
        .distinct()
        .toList();
  }

  /** Selects elements of the plan, and shows them whatever the filter says. */
  void select(List<? extends EObject> elements) {
    chosen = true;
    show(
        rows,
        elements.stream().filter(rows::containsKey).<EObject>map(each -> each).toList(),
        true);
  }

  void filter(Filter newFilter) {
    filter = newFilter;
    Predicate<EObject> kept = element -> filter.keeps(element, rows.get(element));
    List<EObject> staying = selection.stream().filter(kept).toList();
    folded.clear();
    show(rows, staying.isEmpty() ? first(kept) : staying, true);
  }

  /**
   * Catches up with the plan and its audit.
   *
   * @param wish what to select, as far as it is in the plan; if none, the selection stays
   */
  void refresh(List<EObject> wish) {
    if (session.plan().isEmpty()) {
      return;
    }
    Map<EObject, PlanTreeRow> old = rows;
    rows = PlanTreeRow.all(session.plan().get(), session);
    List<EObject> wanted = wish.stream().filter(rows::containsKey).toList();
    List<EObject> staying = plan.equals(session.plan()) ? selection : carryOver(old);
    plan = session.plan();
    chosen |= !wanted.isEmpty();
    if (wanted.isEmpty()) {
      wanted = staying.stream().filter(rows::containsKey).toList();
    }
    if (!chosen) {
      wanted = first(element -> filter.keeps(element, rows.get(element)));
      chosen = !wanted.isEmpty() && session.result().isPresent() && !session.auditing();
    } else if (wanted.isEmpty() && !selection.isEmpty()) {
      wanted = neighbour();
    }
    show(old, wanted, !wish.isEmpty() || !wanted.equals(staying));
  }

  /** Keeps the first audit from moving the selection of a user who has begun to work. */
  void keepSelection() {
    chosen = true;
  }

  private List<EObject> carryOver(Map<EObject, PlanTreeRow> old) {
    Map<EObject, EObject> successors =
        ElementTracker.of(List.copyOf(old.keySet()), List.copyOf(rows.keySet()));
    List<EObject> stillFolded = folded.stream().map(successors::get).toList();
    folded.clear();
    folded.addAll(stillFolded);
    List<EObject> carried =
        selection.stream().filter(successors::containsKey).map(successors::get).distinct().toList();
    chosen &= !carried.isEmpty() || selection.isEmpty();
    return carried;
  }

  /** The first failure, or else the first variable that does not pass, or else the first. */
  private List<EObject> first(Predicate<EObject> kept) {
    return rows.keySet().stream()
        .filter(kept)
        .min(
            Comparator.<EObject, Boolean>comparing(element -> element instanceof RemodelCondition)
                .thenComparing(element -> !rows.get(element).fails())
                .thenComparing(element -> rows.get(element).passes()))
        .stream()
        .toList();
  }

  /** What is nearest to a selection that is gone: the next sibling, or else the row above. */
  private List<EObject> neighbour() {
    List<EObject> old = shown.elements();
    EObject gone = selection.get(0);
    int at = old.indexOf(gone);
    return old.stream()
        .skip(at + 1L)
        .filter(rows::containsKey)
        .findFirst()
        .filter(next -> next.eClass() == gone.eClass())
        .or(() -> old.stream().limit(Math.max(at, 0)).filter(rows::containsKey).reduce((a, b) -> b))
        .or(() -> old.stream().filter(rows::containsKey).findFirst())
        .stream()
        .toList();
  }

  // The selection stays in sight, or a variable would vanish from under the edit that mends it.
  private void show(Map<EObject, PlanTreeRow> painted, List<EObject> wanted, boolean reveal) {
    Set<EObject> pinned = new HashSet<>(wanted);
    FilteredElements old = shown;
    shown =
        FilteredElements.of(
            rows.keySet(), each -> pinned.contains(each) || filter.keeps(each, rows.get(each)));
    selection = wanted;
    updating = true;
    try {
      if (reveal) {
        wanted.forEach(element -> folded.remove(element.eContainer()));
      }
      if (!shown.equals(old)) {
        rebuild();
      }
      rows.forEach(
          (element, row) -> {
            if (painted.containsKey(element) && !row.equals(painted.get(element))) {
              viewer.update(element, null);
            }
          });
      for (RemodelCondition condition : shown.conditions()) {
        if (viewer.getExpandedState(condition) == folded.contains(condition)) {
          viewer.setExpandedState(condition, !folded.contains(condition));
        }
      }
      if (reveal || !shown.equals(old)) {
        viewer.setSelection(new StructuredSelection(wanted), reveal);
      }
    } finally {
      updating = false;
    }
    listener.run();
  }

  private void rebuild() {
    viewer.getTree().setRedraw(false);
    try {
      viewer.getTree().deselectAll();
      viewer.refresh(false);
    } finally {
      viewer.getTree().setRedraw(true);
    }
  }

  /** Takes over the selection of the widget. */
  void picked() {
    if (!updating) {
      chosen = true;
      selection =
          Elements.only(EObject.class, Arrays.asList(viewer.getStructuredSelection().toArray()));
      listener.run();
    }
  }
}
