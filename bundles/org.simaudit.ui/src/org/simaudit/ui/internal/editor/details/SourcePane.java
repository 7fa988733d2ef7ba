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
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Section;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.model.internal.rules.ValueKind;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Field;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.OptionFold;
import org.simaudit.ui.internal.editor.form.Picker;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.form.ProposalPopup;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.widgets.Widgets;

/** The form of one source: a dataset and a series with its preview, or an exact value. */
final class SourcePane {
  static final String EXACT = "An exact value";
  private static final PlanPackage MODEL = PlanPackage.eINSTANCE;

  private static final String CHOOSE = "type, or press Down for a list";
  private static final List<Attribute> OPTIONS =
      Attribute.all(PlanPackage.Literals.SOURCE).stream()
          .filter(each -> Attribute.OF_SOURCE.contains(each) || each.name().equals("notes"))
          .toList();

  private final ScrollingForm sheet;
  private final PlanSession session;
  private final Section section;
  private final Field label;
  private final Picker origin;
  private final Field series;
  private final Field value;
  private final SeriesPreview preview;
  private final OptionFold options;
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
            CHOOSE,
            "A series of the dataset. Ctrl+Space or the Down arrow key lists those in the files.");
    value = fields.text("Value", "a number", "An exact target, such as an analytic result.");
    Map.of(label, "label", origin.field(), "dataset", series, "series", value, "value")
        .forEach(
            (field, noun) -> Widgets.name(field.control(), () -> section.getText() + " " + noun));
    // Side by side, so that both are in sight on a laptop.
    Composite row = sheet.box(body, 2);
    ((GridData) row.getLayoutData()).grabExcessVerticalSpace = true;
    options = new OptionFold(sheet, "Options", row, body, OPTIONS, this::names);
    preview = new SeriesPreview(sheet, row);
    new ProposalPopup(series, ValueKind.SERIES, preview::offers).openOnTyping();
    remove = sheet.toolkit().createButton(body, "", SWT.PUSH);
    remove.setLayoutData(new GridData());
    remove.addListener(SWT.Selection, event -> session.execute(removal.get()));
    sheet.reflow();
  }

  private List<String> names(Attribute option) {
    return switch (option.kind()) {
      case EXPRESSION -> preview.columns();
      case UNIT -> preview.units();
      default -> preview.offers();
    };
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
    boolean exact = SourceCommands.isExact(source);
    label.bind(new AttributeBinding(session, source, MODEL.getSource_Label()));
    showOrigin(plan, slot, source, exact);
    series.bind(new AttributeBinding(session, source, MODEL.getSource_Series()));
    value.bind(new ValueBinding(new AttributeBinding(session, source, MODEL.getSource_Value())));
    sheet.reveal(label, slot.labelled() || source.getLabel() != null);
    ((Text) series.control())
        .setMessage(source.getFormula() == null ? CHOOSE : "the formula below");
    sheet.reveal(series, !exact);
    sheet.reveal(value, hasValue);
    preview.show(source, Elements.text(slot.variable().getName()));
    options.show(source, FormulaBinding::of);
    removal = () -> SourceCommands.remove(session.domain(), slot, source);
    sheet.reveal(remove, slot.canSpareOne());
    sheet.reveal(section, true);
  }

  void hide() {
    if (section.getVisible()) {
      List.of(label, origin.field(), series, value).forEach(Field::unbind);
      options.options().hide();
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
            : Optional.of(
                    plan.getDatasets().isEmpty()
                        ? "Add a dataset on the Datasets page first."
                        : "Choose a dataset.")
                .filter(any -> source.getDataset() == null);
    origin.show(items, () -> error);
  }
}
