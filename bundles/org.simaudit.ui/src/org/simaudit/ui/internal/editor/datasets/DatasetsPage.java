package org.simaudit.ui.internal.editor.datasets;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.ElementList;
import org.simaudit.ui.internal.editor.form.ListPage;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.help.HelpContext;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.Widgets;

/** The plan's datasets: how each is set up, next to what its files turn out to hold. */
public final class DatasetsPage extends ListPage {
  private static final ElementList.Kind<Dataset> DATASETS =
      new ElementList.Kind<>(
          "Dataset",
          Icon.DATASET,
          Plan::getDatasets,
          variable ->
              Elements.sources(variable).stream()
                  .map(Source::getDataset)
                  .filter(Objects::nonNull)
                  .distinct());

  /** The characters that the list and the fields need side by side. */
  private static final int ROOM_FOR_BOTH = 92;

  private static final int WIDE_PERCENT = 63;
  private static final int LIST_LINES = 20;

  private Chooser chooser = new Chooser.Dialogs();
  private ElementList<Dataset> list;
  private DatasetFields fields;
  private ContentsPanel contents;
  private LiveSurvey live;

  public DatasetsPage(FormEditor editor, PlanSession session) {
    super(editor, session, "datasets", "Datasets");
  }

  /** Replaces the system's dialogs, which a test cannot work. */
  void useChooser(Chooser other) {
    chooser = other;
  }

  @Override
  public boolean shows(EObject element) {
    return element instanceof Dataset;
  }

  @Override
  public void select(EObject element) {
    list.select((Dataset) element);
  }

  @Override
  protected Optional<ElementList<?>> list() {
    return Optional.ofNullable(list);
  }

  @Override
  public void setActive(boolean active) {
    super.setActive(active);
    if (active && live != null) {
      live.refresh();
    }
  }

  @Override
  protected void createBody(Composite body, FormToolkit toolkit) {
    HelpContext.DATASETS.attachTo(body);
    GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(body);
    SashForm sash = new SashForm(body, SWT.HORIZONTAL | SWT.SMOOTH);
    toolkit.adapt(sash);
    // Each side scrolls by itself, so that the preview stays in sight of the fields.
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sash);
    createForm(new ScrollingForm(sash, toolkit, session(), () -> fields.fill()));
    ScrollingForm preview = new ScrollingForm(sash, toolkit, session(), () -> {});
    contents =
        new ContentsPanel(preview.body(), toolkit, DataPeek.of(session()), getSite().getPage());
    preview.reflow();
    Widgets.share(
        sash, characters -> characters * WIDE_PERCENT / 100 > ROOM_FOR_BOTH ? WIDE_PERCENT : 54);
    live =
        new LiveSurvey(
            body, DataPeek.of(session()), fields::reading, this::showSurvey, contents::showBusy);
    fields.onTyping(live::refreshSoon);
    session().listen(body, change -> list.refresh());
    list.refresh();
    fields.show(list.selected());
  }

  private void createForm(ScrollingForm sheet) {
    Composite column = sheet.box(sheet.body(), 1);
    DataBrowser browser = new DataBrowser(session(), () -> chooser);
    list =
        new ElementList<>(column, sheet.toolkit(), session(), "All Datasets", DATASETS, this::show);
    list.button("&Add Files...", () -> browser.files(column, this::add));
    list.button("Add Fo&lder...", () -> browser.folder(column, this::add));
    list.button("New", this::addBlank)
        .setToolTipText("Add a dataset whose files need not exist yet");
    list.finish();
    fields = new DatasetFields(sheet, browser);
    ((GridLayout) sheet.body().getLayout()).horizontalSpacing = 12;
    int rows = new PixelConverter(column).convertHeightInCharsToPixels(LIST_LINES);
    sheet.whenNarrow(
        ROOM_FOR_BOTH,
        narrow -> {
          ((GridLayout) sheet.body().getLayout()).numColumns = narrow ? 1 : 2;
          GridDataFactory.fillDefaults()
              .align(SWT.FILL, SWT.BEGINNING)
              .grab(narrow, false)
              .hint(SWT.DEFAULT, narrow ? SWT.DEFAULT : rows)
              .applyTo(column);
          list.putButtonsBelow(!narrow);
          fields.setNarrow(narrow);
        });
  }

  private void addBlank() {
    list.add("Add", PlanFactory.eINSTANCE.createDataset(), "dataset");
    fields.focusId();
  }

  private void add(DataBrowser.Choice choice) {
    Dataset dataset = PlanFactory.eINSTANCE.createDataset();
    dataset.setFiles(choice.globs());
    list.add("Add", dataset, choice.name());
  }

  private void show(Optional<Dataset> dataset) {
    if (!dataset.equals(fields.dataset())) {
      fields.show(dataset);
      live.forget();
    }
    live.refresh();
  }

  private void showSurvey(Optional<DatasetContents> survey) {
    fields.showDetected(survey);
    contents.show(survey);
  }
}
