package org.simaudit.ui.internal.editor.datasets;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.ElementList;
import org.simaudit.ui.internal.editor.form.ListPage;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.help.HelpContext;
import org.simaudit.ui.internal.widgets.Icon;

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
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 6).spacing(12, 0).applyTo(body);
    Composite left = column(body, toolkit, SWT.DEFAULT);
    DataBrowser browser = new DataBrowser(session(), () -> chooser);
    list = new ElementList<>(left, toolkit, session(), "All Datasets", DATASETS, this::show);
    list.button("&Add Files...", () -> browser.files(left, this::add));
    list.button("Add Fo&lder...", () -> browser.folder(left, this::add));
    list.finish();
    list.putButtonsBelow();
    fields =
        new DatasetFields(
            scrolling(column(body, toolkit, 58), toolkit), toolkit, session(), browser);
    contents =
        new ContentsPanel(
            column(body, toolkit, 61), toolkit, DataPeek.of(session()), getSite().getPage());
    live =
        new LiveSurvey(
            body, DataPeek.of(session()), fields::reading, this::showSurvey, contents::showBusy);
    fields.onTyping(live::refreshSoon);
    session().listen(body, change -> list.refresh());
    list.refresh();
  }

  private void add(DataBrowser.Choice choice) {
    Dataset dataset = PlanFactory.eINSTANCE.createDataset();
    dataset.setFiles(choice.globs());
    list.add("Add", dataset, choice.name());
  }

  /** A column that grows from this many characters, or else keeps its own width. */
  private static Composite column(Composite body, FormToolkit toolkit, int characters) {
    Composite column = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().applyTo(column);
    boolean grows = characters != SWT.DEFAULT;
    int width =
        grows ? new PixelConverter(body).convertWidthInCharsToPixels(characters) : SWT.DEFAULT;
    GridDataFactory.fillDefaults().grab(grows, true).hint(width, SWT.DEFAULT).applyTo(column);
    return column;
  }

  /** The fields scroll by themselves, so that the buttons and the preview stay in sight. */
  private static Composite scrolling(Composite column, FormToolkit toolkit) {
    ScrolledForm form = toolkit.createScrolledForm(column);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(form);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 8, 0, 0).applyTo(form.getBody());
    return form.getBody();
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
