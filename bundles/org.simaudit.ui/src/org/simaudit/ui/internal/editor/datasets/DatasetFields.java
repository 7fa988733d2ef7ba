package org.simaudit.ui.internal.editor.datasets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Field;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.IdBinding;
import org.simaudit.ui.internal.editor.form.OptionFields;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Widgets;

/** A field for each attribute of the selected dataset. */
final class DatasetFields {
  private final PlanSession session;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final OptionFields general;
  private final OptionFields reading;
  private Button browse;
  private Optional<Dataset> dataset = Optional.empty();
  private Optional<DatasetContents> survey = Optional.empty();

  DatasetFields(Composite parent, FormToolkit toolkit, PlanSession session, DataBrowser browser) {
    this.session = session;
    Fields grid = grid(parent, toolkit, "Selected Dataset");
    createPlace(grid, toolkit, browser);
    List<Attribute> others =
        Attribute.OF_DATASET.stream()
            .filter(each -> !DatasetSettings.OPTIONS.contains(each))
            .toList();
    general = new OptionFields(session, grid, others, this::columns);
    general.fields().forEach((attribute, field) -> add(attribute.name(), 2, field));
    add(
        "notes",
        2,
        grid.notes("Notes", "For the readers of the plan, such as where the data come from."));
    reading =
        new OptionFields(
            session,
            grid(parent, toolkit, "How to Read It (grey: as detected)"),
            DatasetSettings.OPTIONS,
            this::columns);
    reading.fields().forEach((attribute, field) -> add(attribute.name(), 1, field));
  }

  private List<String> columns() {
    return survey.map(DatasetContents::columns).orElse(List.of());
  }

  private Fields grid(Composite parent, FormToolkit toolkit, String title) {
    Fields grid =
        new Fields(session, toolkit, Widgets.section(toolkit, parent, title, 1, false), 2);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid.control());
    ((GridLayout) grid.control().getLayout()).verticalSpacing = 3;
    return grid;
  }

  private void createPlace(Fields grid, FormToolkit toolkit, DataBrowser browser) {
    ((GridLayout) grid.control().getLayout()).numColumns = 3;
    add(
        "id",
        2,
        grid.text(
            "&Id", "", "The name by which variables use this dataset. They follow a change."));
    add(
        "files",
        1,
        grid.text(
            "Files",
            "such as results/*.csv",
            "Paths relative to the plan, with semicolons between them. * stands for any text, and ** for any folders."));
    createBrowse(grid.control(), toolkit, browser);
  }

  private void add(String attribute, int columns, Field field) {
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
                                AttributeBinding.of(session, target, "files")
                                    .write(choice.globs())))));
  }

  Optional<Dataset> dataset() {
    return dataset;
  }

  void show(Optional<Dataset> other) {
    dataset = other;
    other.ifPresentOrElse(this::bind, () -> fields.values().forEach(Field::unbind));
    browse.setEnabled(other.isPresent());
  }

  void showDetected(Optional<DatasetContents> other) {
    survey = other;
    reading
        .fields()
        .forEach(
            (option, field) -> {
              if (field.control() instanceof Text text) {
                text.setMessage(other.map(found -> placeholder(option, found)).orElse(""));
              }
            });
  }

  private static String placeholder(Attribute option, DatasetContents found) {
    List<String> detected = found.detected(option.name());
    return detected.isEmpty()
        ? option.unset()
        : detected.stream()
            .limit(3)
            .map(DatasetContents::spelled)
            .collect(Collectors.joining(" or "));
  }

  /** The reading that the fields ask for, with any typing that is under way. */
  Optional<DatasetSettings> reading() {
    return dataset.map(shown -> DatasetSettings.of(name -> text(shown, name)));
  }

  // A choice shows words for "not set", and is never half typed.
  private String text(Dataset shown, String name) {
    Field field = fields.get(name);
    return field.control() instanceof Text
        ? field.text()
        : AttributeBinding.of(session, shown, name).read();
  }

  void onTyping(Runnable listener) {
    fields
        .values()
        .forEach(field -> field.control().addListener(SWT.Modify, event -> listener.run()));
  }

  private void bind(Dataset shown) {
    fields.get("id").bind(new IdBinding(AttributeBinding.of(session, shown, "id")));
    List.of("files", "notes")
        .forEach(name -> fields.get(name).bind(AttributeBinding.of(session, shown, name)));
    general.show(shown);
    reading.show(shown, (option, plain) -> new OptionBinding(plain, option.name()));
  }
}
