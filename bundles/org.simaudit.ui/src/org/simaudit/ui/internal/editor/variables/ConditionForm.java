package org.simaudit.ui.internal.editor.variables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.rules.Values;
import org.simaudit.ui.internal.editor.edits.ConditionCommands;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Field;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Widgets;

/** The form of one condition. */
final class ConditionForm {
  private final PlanSession session;
  private final ScrolledForm form;
  private final Field name;
  private final Button or;
  private final Button and;
  private final Composite weights;
  private final Field weight;
  private final Field threshold;
  private final Label meaning;
  private final Field notes;
  private Optional<RemodelCondition> shown = Optional.empty();

  ConditionForm(Composite parent, FormToolkit toolkit, PlanSession session) {
    this.session = session;
    form = toolkit.createScrolledForm(parent);
    Composite control = form.getBody();
    GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(control);
    Fields about = fields(toolkit, Widgets.section(toolkit, control, "Condition", 1, false), 1);
    name = about.text("N&ame", "", "What this group of variables is about.");
    notes = about.notes("No&tes", "Why these variables matter. The audit does not read this.");
    Composite rule = Widgets.section(toolkit, control, "When a Variable Fails", 1, false);
    or = radio(toolkit, rule, "One failure makes the model &invalid (OR)", ConditionKind.OR);
    and =
        radio(
            toolkit, rule, "Failures add &up, and a few may be tolerated (AND)", ConditionKind.AND);
    Fields numbers = fields(toolkit, rule, 2);
    weights = numbers.control();
    weight = numbers.text("Wei&ght", "", "What each failing variable of this condition adds.");
    threshold =
        numbers.text(
            "Plan's thresho&ld",
            "",
            "The total weight of failures that you tolerate. All AND conditions share it.");
    meaning = Widgets.paragraph(toolkit, rule);
  }

  Composite control() {
    return form;
  }

  void show(RemodelCondition condition) {
    if (!shown.equals(Optional.of(condition))) {
      shown = Optional.of(condition);
      bind(name, condition, PlanPackage.Literals.REMODEL_CONDITION__NAME);
      bind(notes, condition, PlanPackage.Literals.REMODEL_CONDITION__NOTES);
      bind(weight, condition, PlanPackage.Literals.REMODEL_CONDITION__WEIGHT);
      bind(threshold, condition.eContainer(), PlanPackage.Literals.PLAN__THRESHOLD);
    }
    boolean weighted = condition.getType() == ConditionKind.AND;
    or.setSelection(condition.isSetType() && !weighted);
    and.setSelection(weighted);
    // A weight that an OR condition has by mistake must be within reach, to be removed.
    Widgets.reveal(weights, weighted || condition.getWeight() != null);
    Widgets.say(
        meaning,
        session.flaws(condition).stream()
            .map(PlanSession.Flaw::message)
            .findFirst()
            .orElseGet(
                () ->
                    weighted ? tolerance(condition) : "Use OR for what the model must get right."));
    form.reflow(true);
  }

  /** Puts the caret in the name, ready to type over it. */
  void focusName() {
    name.control().setFocus();
    ((Text) name.control()).selectAll();
  }

  private static String tolerance(RemodelCondition condition) {
    Optional<BigDecimal> each = Values.decimal(Elements.text(condition.getWeight()));
    Optional<BigDecimal> limit =
        Values.decimal(Elements.text(((Plan) condition.eContainer()).getThreshold()));
    if (each.isEmpty() || limit.isEmpty() || each.get().signum() <= 0 || limit.get().signum() < 0) {
      return "Set the weight of each failure, and the total weight that you tolerate.";
    }
    BigDecimal tolerated = limit.get().divide(each.get(), 0, RoundingMode.DOWN);
    if (tolerated.signum() == 0) {
      return "One failure already weighs more than the threshold, so it makes the model invalid."
          + " To tolerate it, raise the threshold or lower the weight.";
    }
    return (tolerated.equals(BigDecimal.ONE)
            ? "One failure here is"
            : "Up to " + tolerated + " failures here are")
        + " tolerated, and one more makes the model invalid. Failures in other AND conditions"
        + " count towards the same threshold.";
  }

  private void bind(Field field, EObject element, EAttribute attribute) {
    field.bind(new AttributeBinding(session, element, attribute));
  }

  private Fields fields(FormToolkit toolkit, Composite parent, int perRow) {
    Fields fields = new Fields(session, toolkit, parent, perRow);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields.control());
    return fields;
  }

  private Button radio(FormToolkit toolkit, Composite parent, String text, ConditionKind type) {
    Button button = toolkit.createButton(parent, text, SWT.RADIO);
    button.addListener(
        SWT.Selection,
        event ->
            shown
                .filter(each -> button.getSelection())
                .filter(each -> !each.isSetType() || each.getType() != type)
                .ifPresent(each -> session.execute(ConditionCommands.setType(each, type))));
    return button;
  }
}
