package org.simaudit.ui.internal.editor.details;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.ui.internal.editor.comparisons.TechniqueForm;
import org.simaudit.ui.internal.editor.edits.TechniqueCommands;
import org.simaudit.ui.internal.editor.edits.Techniques;
import org.simaudit.ui.internal.editor.form.Picker;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.form.ScrollingForm;

/** How a variable is compared: by which technique or shared comparison, with which settings. */
final class ComparisonSection {
  private final PlanSession session;
  private final TechniqueForm technique;
  private final Picker shared;
  private final Hyperlink open;
  private Optional<Comparison> comparison = Optional.empty();

  ComparisonSection(ScrollingForm sheet) {
    session = sheet.session();
    technique = new TechniqueForm(sheet, sheet.body());
    Composite head = technique.head().control();
    ((GridLayout) head.getLayout()).numColumns = 5;
    shared =
        new Picker(
            technique.head(),
            "Shared &as",
            "A technique with settings that several variables can share. What you enter below overrides them for this variable alone.");
    open = sheet.toolkit().createHyperlink(head, "Edit", SWT.NONE);
    open.setToolTipText("Edit the settings that all variables of this comparison share");
    open.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> comparison.ifPresent(session::reveal)));
  }

  void show(Plan plan, MonitoringVariable variable) {
    comparison = Optional.ofNullable(variable.getComparison());
    technique.show(
        variable, comparison, other -> TechniqueCommands.switchTo(variable, other, Map.of()));
    shared.show(
        plan.getComparisons().stream()
            .map(
                each ->
                    new Picker.Item(
                        each.getId() + ": " + Techniques.title(each),
                        each == variable.getComparison(),
                        () ->
                            TechniqueCommands.share(List.of(variable), each, Techniques.of(each))))
            .toList(),
        () ->
            Optional.of("Choose a comparison or a technique.").filter(any -> comparison.isEmpty()));
    open.setEnabled(comparison.isPresent());
  }
}
