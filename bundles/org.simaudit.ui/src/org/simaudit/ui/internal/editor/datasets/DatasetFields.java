package org.simaudit.ui.internal.editor.datasets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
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
import org.simaudit.ui.internal.editor.form.OptionFold;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.widgets.Widgets;

/** A field for each attribute of the selected dataset. */
final class DatasetFields {
  /** The options that most plans may need. All others are folded away. */
  private static final Set<String> PLAIN =
      Set.of(
          "where",
          "purpose",
          "run",
          "time",
          "format",
          "encoding",
          "separator",
          "decimal",
          "dateFormat",
          "missing",
          "sheet",
          "start");

  private final ScrollingForm sheet;
  private final PlanSession session;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Label hint;
  private final Composite content;
  private final OptionFields general;
  private final Fields readingGrid;
  private final OptionFields reading;
  private final OptionFold more;
  private Button browse;
  private Optional<Dataset> dataset = Optional.empty();
  private Optional<DatasetContents> survey = Optional.empty();

  /** Adds one cell to the sheet's body. */
  DatasetFields(ScrollingForm sheet, DataBrowser browser) {
    this.sheet = sheet;
    session = sheet.session();
    Composite cell = sheet.box(sheet.body(), 1);
    hint = Widgets.paragraph(sheet.toolkit(), cell);
    hint.setText(
        "A dataset names files of measurements or of simulator output. Add one, or choose New if its files do not exist yet.");
    content = sheet.box(cell, 1);
    Fields grid = sheet.fields(section("Selected Dataset"), 1);
    createPlace(grid, browser);
    general = new OptionFields(session, grid, plain(Attribute.Group.RUNS), this::columns);
    general.fields().forEach((attribute, field) -> add(attribute.name(), 2, field));
    add(
        "notes",
        2,
        grid.notes("Notes", "For the readers of the plan, such as where the data come from."));
    Composite how = section("How to Read It (grey: as detected)");
    readingGrid = sheet.fields(how, 2);
    reading = new OptionFields(session, readingGrid, plain(Attribute.Group.READING), this::columns);
    List<Attribute> others =
        Attribute.OF_DATASET.stream().filter(each -> !PLAIN.contains(each.name())).toList();
    more = new OptionFold(sheet, "Keys, clocks and long tables", how, how, others, this::columns);
    Stream.of(reading, more.options())
        .forEach(
            some -> some.fields().forEach((attribute, field) -> add(attribute.name(), 1, field)));
  }

  private static List<Attribute> plain(Attribute.Group group) {
    return Attribute.in(group, Attribute.OF_DATASET).stream()
        .filter(each -> PLAIN.contains(each.name()))
        .toList();
  }

  private List<String> columns(Attribute option) {
    return survey.map(DatasetContents::columns).orElse(List.of());
  }

  private Composite section(String title) {
    return Widgets.section(sheet.toolkit(), content, title, 1, false);
  }

  private void createPlace(Fields grid, DataBrowser browser) {
    ((GridLayout) grid.control().getLayout()).numColumns = 3;
    add(
        "id",
        2,
        grid.id("&Id", "The name by which variables use this dataset. They follow a change."));
    add(
        "files",
        1,
        grid.text(
            "Files",
            "such as results/*.csv",
            "Paths relative to the plan, with semicolons between them. * stands for any text, ** for any folders, and {word} for text that runs get as an attribute."));
    createBrowse(grid.control(), sheet.toolkit(), browser);
  }

  private void add(String attribute, int columns, Field field) {
    ((GridData) field.control().getLayoutData()).horizontalSpan = columns;
    fields.put(attribute, field);
  }

  /** Puts the reading options one to a row, or two. */
  void setNarrow(boolean narrow) {
    ((GridLayout) readingGrid.control().getLayout()).numColumns = narrow ? 2 : 4;
  }

  void focusId() {
    fields.get("id").control().setFocus();
    ((Text) fields.get("id").control()).selectAll();
  }

  private void createBrowse(Composite parent, FormToolkit toolkit, DataBrowser browser) {
    browse = toolkit.createButton(parent, "&Browse...", SWT.PUSH);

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
    sheet.update();
  }

  /** Brings the fields up to date, for the sheet. */
  void fill() {
    dataset.ifPresentOrElse(this::bind, () -> fields.values().forEach(Field::unbind));
    sheet.reveal(hint, dataset.isEmpty());
    sheet.reveal(content, dataset.isPresent());
  }

  void showDetected(Optional<DatasetContents> other) {
    survey = other;
    for (Attribute option : DatasetSettings.OPTIONS) {
      if (fields.get(option.name()).control() instanceof Text text) {
        text.setMessage(other.map(found -> placeholder(option, found)).orElse(""));
      }
    }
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
    general.show(shown, OptionBinding::of);
    reading.show(shown, OptionBinding::of);
    more.show(shown, OptionBinding::of);
  }
}
