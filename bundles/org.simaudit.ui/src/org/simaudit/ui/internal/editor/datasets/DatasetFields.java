package org.simaudit.ui.internal.editor.datasets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Binding;
import org.simaudit.ui.internal.editor.form.Field;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.IdBinding;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.form.ProposalPopup;
import org.simaudit.ui.internal.editor.form.WordedBinding;
import org.simaudit.ui.internal.widgets.Widgets;

/** A field for each attribute of the selected dataset. */
final class DatasetFields {
  private static final PlanPackage MODEL = PlanPackage.eINSTANCE;
  private static final List<WordedBinding.Choice> PURPOSES =
      List.of(
          new WordedBinding.Choice("", "Not stated"),
          new WordedBinding.Choice("calibration", "Calibration"),
          new WordedBinding.Choice("validation", "Validation"));

  private final PlanSession session;
  private final Map<EAttribute, Field> fields = new LinkedHashMap<>();
  private Button browse;
  private Optional<Dataset> dataset = Optional.empty();
  private Optional<DatasetContents> survey = Optional.empty();

  DatasetFields(Composite parent, FormToolkit toolkit, PlanSession session, DataBrowser browser) {
    this.session = session;
    createGeneral(grid(parent, toolkit, "Selected Dataset"), toolkit, browser);
    Fields options = grid(parent, toolkit, "How to Read It (grey: as detected)");
    for (ReadingOption option : ReadingOption.ALL) {
      Field field =
          options.text(option.label(), "", option.help() + " The Down arrow key lists choices.");
      new ProposalPopup(field, () -> survey.map(option.offers()).orElse(List.of()));
      fields.put(option.attribute(), field);
    }
  }

  private Fields grid(Composite parent, FormToolkit toolkit, String title) {
    Fields grid =
        new Fields(session, toolkit, Widgets.section(toolkit, parent, title, 1, false), 2);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid.control());
    ((GridLayout) grid.control().getLayout()).verticalSpacing = 3;
    return grid;
  }

  private void createGeneral(Fields grid, FormToolkit toolkit, DataBrowser browser) {
    ((GridLayout) grid.control().getLayout()).numColumns = 3;
    add(
        MODEL.getDataset_Id(),
        2,
        grid.text(
            "&Id", "", "The name by which variables use this dataset. They follow a change."));
    add(
        MODEL.getDataset_Files(),
        1,
        grid.text(
            "Files",
            "such as results/*.csv",
            "Paths relative to the plan, with semicolons between them. * stands for any text, and ** for any folders."));
    createBrowse(grid.control(), toolkit, browser);
    add(
        MODEL.getDataset_Where(),
        2,
        grid.text(
            "Whe&re",
            "all runs, or such as tellers=3; day=Monday",
            "Keeps only the runs with these attributes. The Runs tab lists them."));
    add(
        MODEL.getDataset_Purpose(),
        2,
        grid.choice(
            "Purpose",
            WordedBinding.words(PURPOSES),
            "Calibration: the model was fitted to these data. Validation: they were kept apart to test it."));
    add(
        MODEL.getDataset_Notes(),
        2,
        grid.notes("Notes", "For the readers of the plan, such as where the data come from."));
  }

  private void add(EAttribute attribute, int columns, Field field) {
    ((GridData) field.control().getLayoutData()).horizontalSpan = columns;
    fields.put(attribute, field);
  }

  private void createBrowse(Composite parent, FormToolkit toolkit, DataBrowser browser) {
    browse = toolkit.createButton(parent, "&Browse...", SWT.PUSH);
    browse.setEnabled(false);
    GridDataFactory.fillDefaults().applyTo(browse);
    Menu menu = new Menu(browse);
    browse.setMenu(menu);
    item(menu, "&Files...", then -> browser.files(browse, then));
    item(menu, "F&older...", then -> browser.folder(browse, then));
    browse.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(browse.toDisplay(0, browse.getSize().y));
          menu.setVisible(true);
        });
  }

  private void item(Menu menu, String text, Consumer<Consumer<DataBrowser.Choice>> choose) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(
        SWT.Selection,
        event ->
            dataset.ifPresent(
                target ->
                    choose.accept(
                        choice ->
                            session.execute(
                                binding(target, MODEL.getDataset_Files()).write(choice.globs())))));
  }

  Optional<Dataset> dataset() {
    return dataset;
  }

  void show(Optional<Dataset> other) {
    dataset = other;
    fields.forEach(
        (attribute, field) ->
            other.ifPresentOrElse(shown -> field.bind(binding(shown, attribute)), field::unbind));
    browse.setEnabled(other.isPresent());
  }

  void showDetected(Optional<DatasetContents> other) {
    survey = other;
    for (ReadingOption option : ReadingOption.ALL) {
      ((Text) fields.get(option.attribute()).control())
          .setMessage(other.map(option::placeholder).orElse(""));
    }
  }

  /** The reading that the fields ask for, with any typing that is under way. */
  Optional<DatasetSettings> reading() {
    return dataset.map(shown -> DatasetSettings.of(attribute -> fields.get(attribute).text()));
  }

  void onTyping(Runnable listener) {
    fields
        .values()
        .forEach(field -> field.control().addListener(SWT.Modify, event -> listener.run()));
  }

  private Binding binding(Dataset target, EAttribute attribute) {
    AttributeBinding plain = new AttributeBinding(session, target, attribute);
    if (attribute == MODEL.getDataset_Id()) {
      return new IdBinding(plain);
    }
    if (attribute == MODEL.getDataset_Purpose()) {
      return new WordedBinding(plain, PURPOSES);
    }
    return ReadingOption.ALL.stream()
        .filter(option -> option.attribute() == attribute)
        .<Binding>map(option -> new OptionBinding(plain, option.name()))
        .findFirst()
        .orElse(plain);
  }
}
