package org.simaudit.ui.internal.start;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.simaudit.engine.internal.draft.CandidateSeries;
import org.simaudit.engine.internal.draft.Draft;
import org.simaudit.engine.internal.draft.SeriesMatch;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.ui.internal.widgets.Widgets;

/** The measured series, each with its counterpart in the model, to tick, correct and rename. */
final class MatchTable extends Composite {
  private static final int MODEL_COLUMN = 1;
  private static final int NAME_COLUMN = 2;

  private final Runnable changed;
  private final TableColumnLayout columns = new TableColumnLayout();
  private final CheckboxTableViewer viewer;
  private final Text details;
  private final Map<CandidateSeries, String> labels = new HashMap<>();
  private Map<String, CandidateSeries> choices = Map.of();
  private List<MatchRow> rows = List.of();
  private Optional<Draft> shown = Optional.empty();

  MatchTable(Composite parent, Runnable changed) {
    super(parent, SWT.NONE);
    this.changed = changed;
    GridLayoutFactory.swtDefaults().applyTo(this);
    Composite holder = new Composite(this, SWT.NONE);
    holder.setLayout(columns);
    PixelConverter pixels = new PixelConverter(this);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(pixels.convertWidthInCharsToPixels(110), pixels.convertHeightInCharsToPixels(8))
        .applyTo(holder);
    viewer = CheckboxTableViewer.newCheckList(holder, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    details = Controls.report(this, "About the selected row", 4, 1);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setHeaderVisible(true);
    Widgets.name(viewer.getTable(), () -> "Series to compare");
    createColumns();
    listen();
  }

  private void createColumns() {
    column("Measured series", 22, row -> labels.get(row.system()));
    column("Model's series", 32, this::modelText)
        .setEditingSupport(new Editing(new SeriesCellEditor(viewer.getTable())));
    column("Variable's name", 19, row -> row.match().map(SeriesMatch::name).orElse(""))
        .setEditingSupport(new Editing(new TextCellEditor(viewer.getTable())));
    column("Compares", 17, row -> row.match().map(match -> match.fit().title()).orElse(""));
    column("Status", 13, MatchRow::status);
  }

  private TableViewerColumn column(String title, int weight, Function<MatchRow, String> text) {
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(title);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(row -> text.apply((MatchRow) row)));
    columns.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    return column;
  }

  private void listen() {
    viewer.addCheckStateListener(
        event -> {
          MatchRow row = (MatchRow) event.getElement();
          row.tick(event.getChecked());
          edited(row);
        });
    viewer.addSelectionChangedListener(event -> describe());
    viewer
        .getTable()
        .addTraverseListener(
            event -> {
              if (event.detail == SWT.TRAVERSE_RETURN && selected().isPresent()) {
                event.doit = false;
                event.detail = SWT.TRAVERSE_NONE;
              }
            });
    viewer
        .getTable()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.character == SWT.CR || event.keyCode == SWT.F2) {
                event.doit = false;
                selected()
                    .ifPresent(
                        row ->
                            viewer.editElement(
                                row, event.keyCode == SWT.F2 ? NAME_COLUMN : MODEL_COLUMN));
              }
            });
  }

  void show(Draft draft) {
    viewer.cancelEditing();
    shown = Optional.of(draft);
    choices = draft.model().choices();
    labels.clear();
    Stream.of(draft.system().choices(), choices)
        .forEach(side -> side.forEach((label, signal) -> labels.put(signal, label)));
    rows =
        Stream.concat(
                draft.matches().stream().map(MatchRow::new),
                draft.unmatchedSystem().stream().map(MatchRow::new))
            .toList();
    viewer.setInput(rows);
    viewer.setCheckedElements(rows.stream().filter(MatchRow::isTicked).toArray());
    viewer.setSelection(new StructuredSelection(rows.stream().limit(1).toList()));
    changed.run();
  }

  /** The draft with the user's corrections. */
  Optional<Draft> draft() {
    return shown.map(
        draft ->
            new Draft(
                draft.system(),
                draft.model(),
                rows.stream().flatMap(row -> row.match().stream()).toList()));
  }

  private Optional<MatchRow> selected() {
    return Optional.ofNullable((MatchRow) viewer.getStructuredSelection().getFirstElement());
  }

  private String modelText(MatchRow row) {
    return row.match().map(match -> labels.get(match.model())).orElse("Choose...");
  }

  private void edited(MatchRow row) {
    viewer.update(row, null);
    viewer.setChecked(row, row.isTicked());
    describe();
    changed.run();
  }

  private void describe() {
    List<String> unused =
        draft().stream()
            .flatMap(draft -> draft.unmatchedModel().stream())
            .map(labels::get)
            .toList();
    details.setText(
        selected().map(row -> row.explain() + "\n").orElse("")
            + draft()
                .map(Draft::omissions)
                .filter(text -> !text.isEmpty())
                .map(text -> text + " ")
                .orElse("")
            + (unused.isEmpty() ? "" : "Unmatched in the model: " + Names.some(unused) + "."));
  }

  /** Edits either the model's series or the variable's name. */
  private final class Editing extends EditingSupport {
    private final CellEditor editor;

    Editing(CellEditor editor) {
      super(viewer);
      this.editor = editor;
    }

    @Override
    protected CellEditor getCellEditor(Object element) {
      if (editor instanceof SeriesCellEditor series) {
        series.offer(
            choices.keySet().stream()
                .filter(label -> fits((MatchRow) element, choices.get(label)))
                .toList());
      }
      return editor;
    }

    private boolean fits(MatchRow row, CandidateSeries model) {
      boolean itself =
          model.name().equals(row.system().name())
              && shown.flatMap(draft -> draft.system().sharedWith(draft.model())).isPresent();
      return !itself && model.isFamily() == row.system().isFamily();
    }

    @Override
    protected boolean canEdit(Object element) {
      return editor instanceof SeriesCellEditor || ((MatchRow) element).match().isPresent();
    }

    @Override
    protected Object getValue(Object element) {
      return ((MatchRow) element)
          .match()
          .map(
              match ->
                  editor instanceof SeriesCellEditor ? labels.get(match.model()) : match.name())
          .orElse("");
    }

    /** Merely opening and leaving a cell must not confirm a guess. */
    @Override
    protected void setValue(Object element, Object value) {
      MatchRow row = (MatchRow) element;
      String text = (String) value;
      if (!(editor instanceof SeriesCellEditor series)) {
        row.rename(text);
      } else if (series.wasPicked() || !text.equals(getValue(row))) {
        Optional<CandidateSeries> model =
            Optional.ofNullable(choices.get(text)).filter(signal -> fits(row, signal));
        if (model.isPresent() || text.isBlank()) {
          row.choose(model);
        }
      }
      edited(row);
    }
  }
}
