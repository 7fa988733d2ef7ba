package org.simaudit.ui.internal.editor.details;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.Section;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Field;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.Picker;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.form.ProposalPopup;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.widgets.Widgets;

/** The form of one source: a dataset and a series with its preview, or an exact value. */
final class SourcePane {
  static final String EXACT = "An exact value";
  private static final PlanPackage MODEL = PlanPackage.eINSTANCE;

  private final ScrollingForm sheet;
  private final PlanSession session;
  private final Section section;
  private final Field label;
  private final Picker origin;
  private final Field series;
  private final Field value;
  private final SeriesPreview preview;
  private final SourceOptions options;
  private final Button remove;
  private Supplier<Command> removal = () -> UnexecutableCommand.INSTANCE;

  SourcePane(ScrollingForm sheet, Composite parent) {
    this.sheet = sheet;
    session = sheet.session();
    Composite body = Widgets.section(sheet.toolkit(), parent, "", 1, true);
    ((GridLayout) body.getLayout()).verticalSpacing = 2;
    section = (Section) body.getParent();
    Fields fields = sheet.fields(body, 1);
    label = fields.text("Label", "the series' name", "What messages and charts call this source.");
    origin = new Picker(fields, "Dataset", "The files that hold the series, or an exact value.");
    series =
        fields.text(
            "Series",
            "type, or press Down for a list",
            "A series of the dataset. Ctrl+Space or the Down arrow key lists those in the files.");
    value = fields.text("Value", "a number", "An exact target, such as an analytic result.");
    Map.of(label, "label", origin.field(), "dataset", series, "series", value, "value")
        .forEach(
            (field, noun) -> Widgets.name(field.control(), () -> section.getText() + " " + noun));
    // Side by side, so that both are in sight on a laptop.
    Composite row = sheet.box(body, 2);
    ((GridData) row.getLayoutData()).grabExcessVerticalSpace = true;
    options = new SourceOptions(sheet, row, this::offers);
    preview = new SeriesPreview(sheet, row);
    assist(series, new ProposalPopup(series, preview::offers));
    remove = sheet.toolkit().createButton(body, "", SWT.PUSH);
    remove.setLayoutData(new GridData());
    remove.addListener(SWT.Selection, event -> session.execute(removal.get()));
    sheet.reflow();
  }

  private List<String> offers() {
    return preview.offers();
  }

  // With null, any change opens the list, so it must not outlast the focus.
  private static void assist(Field field, ProposalPopup offers) {
    field.control().addListener(SWT.FocusIn, event -> offers.setAutoActivationCharacters(null));
    field
        .control()
        .addListener(SWT.FocusOut, event -> offers.setAutoActivationCharacters(new char[0]));
  }

  void show(Plan plan, RoleSources slot, Source source) {
    int number = slot.sources().indexOf(source) + 1;
    String title = slot.title() + (slot.sources().size() > 1 ? " " + number : "");
    if (!title.equals(section.getText())) {
      section.setText(title);
      remove.setText("Remove " + title);
      sheet.reflow();
    }
    boolean hasValue = source.getValue() != null;
    boolean exact = hasValue && source.getDataset() == null && source.getSeries() == null;
    label.bind(new AttributeBinding(session, source, MODEL.getSource_Label()));
    showOrigin(plan, slot, source, exact);
    series.bind(new AttributeBinding(session, source, MODEL.getSource_Series()));
    value.bind(new ValueBinding(new AttributeBinding(session, source, MODEL.getSource_Value())));
    sheet.reveal(label, slot.labelled() || source.getLabel() != null);
    sheet.reveal(series, !exact);
    sheet.reveal(value, hasValue);
    preview.show(source, Elements.text(slot.variable().getName()));
    options.show(source);
    removal = () -> SourceCommands.remove(session.domain(), slot, source);
    sheet.reveal(remove, slot.canSpareOne());
    sheet.reveal(section, true);
  }

  void hide() {
    if (section.getVisible()) {
      List.of(label, origin.field(), series, value).forEach(Field::unbind);
      options.hide();
      sheet.reveal(section, false);
    }
  }

  void focus() {
    (label.control().getVisible() ? label : origin.field()).control().setFocus();
  }

  private void showOrigin(Plan plan, RoleSources slot, Source source, boolean exact) {
    List<Picker.Item> items = new ArrayList<>();
    for (Dataset dataset : plan.getDatasets()) {
      items.add(
          new Picker.Item(
              Elements.text(dataset.getId()),
              dataset == source.getDataset(),
              () -> SourceCommands.useDataset(session.domain(), source, dataset)));
    }
    if (exact || slot.takesValue()) {
      items.add(
          new Picker.Item(EXACT, exact, () -> SourceCommands.useValue(session.domain(), source)));
    }
    Optional<String> error =
        exact
            ? Optional.of("The technique needs data here, not an exact value.")
                .filter(any -> !slot.takesValue())
            : Optional.of("Choose a dataset.").filter(any -> source.getDataset() == null);
    origin.show(items, () -> error);
  }
}
