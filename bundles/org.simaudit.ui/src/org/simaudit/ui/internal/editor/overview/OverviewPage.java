package org.simaudit.ui.internal.editor.overview;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.AuditResult;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.report.internal.ChanceLine;
import org.simaudit.report.internal.ScopeLine;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Field;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.OptionFold;
import org.simaudit.ui.internal.editor.form.PlanPage;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.editor.form.WordedBinding;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.ListTable;
import org.simaudit.ui.internal.widgets.Widgets;

/** The plan as a whole: its verdict and why, its own settings, and what would tip it. */
public final class OverviewPage extends PlanPage {
  private static final PlanPackage MODEL = PlanPackage.eINSTANCE;
  private static final List<WordedBinding.Choice> CORRECTIONS =
      List.of(
          new WordedBinding.Choice("", "Judge each test on its own"),
          new WordedBinding.Choice("holm", "Allow for their number (Holm)"));

  private static final String MANY_TESTS =
      "Among many statistical tests, some fail by chance alone.";
  private static final String TRADE =
      " Allowing for their number makes such false alarms rarer, but real differences harder to find.";

  /** The characters that two columns need. */
  private static final int ROOM_FOR_BOTH = 124;

  private Label chance;
  private Label scope;
  private Label icon;
  private Label headline;
  private Label reason;
  private Field name;
  private Field correction;
  private Field notes;
  private ScrollingForm sheet;
  private OptionFold options;
  private ListTable<ConditionSummary> orTable;
  private AndSection andSection;

  public OverviewPage(FormEditor editor, PlanSession session) {
    super(editor, session, "overview", "Overview");
  }

  @Override
  public boolean shows(EObject element) {
    return element instanceof Plan;
  }

  @Override
  public void select(EObject element) {
    name.control().setFocus();
  }

  @Override
  public Optional<EObject> selected() {
    return session().plan().map(EObject.class::cast);
  }

  @Override
  protected void createBody(Composite page, FormToolkit toolkit) {
    GridLayoutFactory.fillDefaults().extendedMargins(6, 0, 6, 0).applyTo(page);
    sheet = new ScrollingForm(page, toolkit, session(), this::refresh);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sheet.control());
    createVerdict(sheet.body(), toolkit);
    Composite body = toolkit.createComposite(sheet.body());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    GridLayoutFactory.fillDefaults().equalWidth(true).spacing(12, 8).applyTo(body);
    sheet.whenNarrow(
        ROOM_FOR_BOTH, narrow -> ((GridLayout) body.getLayout()).numColumns = narrow ? 1 : 2);
    Composite left = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().applyTo(left);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(left);
    createFields(Widgets.section(toolkit, left, "Plan", 1, false), toolkit);
    Composite or =
        Widgets.section(
            toolkit, left, "OR Conditions: One Failure Makes the Plan Invalid", 1, true);
    orTable = ConditionTable.create(or, toolkit, session(), "OR conditions");
    andSection = new AndSection(body, toolkit, session());
    sheet.update();
  }

  private void createVerdict(Composite body, FormToolkit toolkit) {
    Composite row = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(2, 4).spacing(8, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    icon = toolkit.createLabel(row, "");
    headline = toolkit.createLabel(row, "");
    headline.setFont(JFaceResources.getBannerFont());
    reason = Widgets.paragraph(toolkit, row);
    scope = Widgets.paragraph(toolkit, row);
    ((GridData) scope.getLayoutData()).horizontalSpan = 3;
  }

  private void createFields(Composite parent, FormToolkit toolkit) {
    Fields fields = new Fields(session(), toolkit, parent, 1);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields.control());
    name = fields.text("Na&me", "the file's name", "The title in reports.");
    notes =
        fields.notes("N&otes", "For the readers of the plan, such as what the model is meant for.");
    correction =
        fields.choice(
            "Man&y tests",
            WordedBinding.words(CORRECTIONS),
            "The correction for running many statistical tests at once.");
    chance = Widgets.paragraph(toolkit, parent);
    options =
        new OptionFold(sheet, "Options", parent, parent, Attribute.OF_PLAN, option -> List.of());
  }

  private void refresh() {
    Optional<Plan> plan = session().plan();
    plan.ifPresentOrElse(this::bind, this::unbind);
    List<ConditionSummary> or =
        plan.stream()
            .flatMap(present -> present.getConditions().stream())
            .filter(condition -> condition.getType() == ConditionKind.OR)
            .map(condition -> ConditionSummary.of(condition, "", session()))
            .toList();
    orTable.show(or, ConditionSummary::name);
    andSection.refresh(or.stream().anyMatch(condition -> condition.failing() > 0));
    showVerdict();
  }

  private void bind(Plan plan) {
    name.bind(new AttributeBinding(session(), plan, MODEL.getPlan_Name()));
    notes.bind(new AttributeBinding(session(), plan, MODEL.getPlan_Notes()));
    correction.bind(
        new WordedBinding(
            new AttributeBinding(session(), plan, MODEL.getPlan_Correction()), CORRECTIONS));
    options.show(plan);
  }

  private void unbind() {
    List.of(name, notes, correction).forEach(Field::unbind);
    options.options().hide();
  }

  // A verdict that is out of date could be a false pass, so none shows during an audit.
  private void showVerdict() {
    Optional<AuditResult> result = session().result().filter(last -> !session().auditing());
    icon.setImage(result.map(last -> Icon.of(last.verdict())).orElse(Icon.PENDING).image(icon));
    headline.setText(
        result
            .map(last -> Reasons.headline(last.verdict()))
            .orElse(session().auditing() ? "Auditing…" : "Not audited"));
    Widgets.say(reason, result.map(Reasons::why).orElse(""));
    Widgets.say(scope, result.flatMap(ScopeLine::of).orElse(""));
    Widgets.say(chance, result.flatMap(ChanceLine::of).orElse(MANY_TESTS) + TRADE);
    sheet.reflow();
  }
}
