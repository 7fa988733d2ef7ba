package org.simaudit.ui.internal.editor.overview;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.rules.Values;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Field;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.ListTable;
import org.simaudit.ui.internal.widgets.Widgets;

/** The AND weights against the threshold. The picture follows each keystroke in their fields. */
final class AndSection {
  private final PlanSession session;
  private final Composite body;
  private final Label sentence;
  private final WeightBar bar;
  private final Composite warningRow;
  private final Label warning;
  private final ListTable<ConditionSummary> table;
  private final Field threshold;
  private final Field weight;
  private Optional<RemodelCondition> weighed = Optional.empty();
  private boolean orFailed;
  private boolean binding;

  AndSection(Composite parent, FormToolkit toolkit, PlanSession session) {
    this.session = session;
    body = Widgets.section(toolkit, parent, "AND Conditions: Failures Add Up", 1, true);
    sentence = Widgets.paragraph(toolkit, body);
    bar = new WeightBar(body, toolkit, session::reveal);
    Fields fields = new Fields(session, toolkit, body, 2);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields.control());
    threshold =
        fields.text(
            "&Threshold",
            "such as 0.5",
            "The plan is invalid once the failing AND variables weigh more than this.");
    weight =
        fields.text(
            "Wei&ght of selected",
            "none",
            "What each failing variable of the condition selected below adds.");
    table =
        ConditionTable.create(body, toolkit, session, "AND conditions")
            .column(
                "Weight", 2, SWT.RIGHT, row -> row.weight().map(WeightTotals::text).orElse("none"))
            .column("Failing", 2, SWT.RIGHT, row -> WeightTotals.text(row.weightOf(row.failing())));
    warningRow = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(warningRow);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(warningRow);
    toolkit
        .createLabel(warningRow, "")
        .setImage(Widgets.sharedImage(ISharedImages.IMG_OBJS_WARN_TSK));
    warning = Widgets.paragraph(toolkit, warningRow);
    table.control().addListener(SWT.Selection, event -> bind());
    threshold.control().addListener(SWT.Modify, event -> draw());
    weight.control().addListener(SWT.Modify, event -> draw());
  }

  void refresh(boolean anOrFailed) {
    orFailed = anOrFailed;
    draw();
    bind();
  }

  private void bind() {
    if (binding) {
      return;
    }
    // Binding commits what was typed, and for a moment the field's text is another condition's.
    binding = true;
    try {
      weighed = table.selected().map(ConditionSummary::condition);
      session
          .plan()
          .ifPresentOrElse(
              plan ->
                  threshold.bind(
                      new AttributeBinding(
                          session, plan, PlanPackage.eINSTANCE.getPlan_Threshold())),
              threshold::unbind);
      weighed.ifPresentOrElse(
          condition ->
              weight.bind(
                  new AttributeBinding(
                      session, condition, PlanPackage.eINSTANCE.getRemodelCondition_Weight())),
          weight::unbind);
    } finally {
      binding = false;
    }
    draw();
  }

  private void draw() {
    if (binding) {
      return;
    }
    WeightTotals balance = balance();
    table.show(balance.conditions(), ConditionSummary::name);
    // The sentence says why there is no weight to edit.
    boolean none = balance.conditions().isEmpty();
    Widgets.reveal(table.control().getParent(), !none);
    Widgets.reveal(
        weight.control().getParent(),
        !none || !threshold.text().isEmpty() || threshold.control().isFocusControl());
    bar.show(balance);
    Widgets.say(sentence, balance.sentence());
    Optional<String> caution = balance.warning();
    Widgets.say(warning, caution.orElse(""));
    Widgets.reveal(warningRow, caution.isPresent());
    body.layout(true, true);
  }

  private WeightTotals balance() {
    List<ConditionSummary> conditions =
        session.plan().stream()
            .flatMap(plan -> plan.getConditions().stream())
            .filter(condition -> condition.getType() == ConditionKind.AND)
            .map(condition -> ConditionSummary.of(condition, weightOf(condition), session))
            .toList();
    return new WeightTotals(
        conditions,
        Values.decimal(threshold.text()).filter(value -> value.signum() >= 0),
        orFailed);
  }

  private String weightOf(RemodelCondition condition) {
    return weighed.equals(Optional.of(condition))
        ? weight.text()
        : Elements.text(condition.getWeight());
  }
}
