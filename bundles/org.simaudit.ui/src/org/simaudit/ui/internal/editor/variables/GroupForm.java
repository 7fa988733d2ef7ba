package org.simaudit.ui.internal.editor.variables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.IFormColors;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.ui.internal.editor.edits.ArrangeCommands;
import org.simaudit.ui.internal.editor.edits.TechniqueCommands;
import org.simaudit.ui.internal.editor.edits.Techniques;
import org.simaudit.ui.internal.editor.edits.TreePosition;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Widgets;

/** The form of several variables at once. */
final class GroupForm {
  private static final String MIXED = "(they differ)";

  private final PlanSession session;
  private final Composite control;
  private final Section section;
  private final Label standing;
  private final Combo comparison;
  private final Combo technique;
  private final Combo condition;
  private final Label ownSettings;
  private final Map<Combo, List<Supplier<Command>>> commands = new HashMap<>();

  GroupForm(Composite parent, FormToolkit toolkit, PlanSession session) {
    this.session = session;
    control = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().applyTo(control);
    Composite body = Widgets.section(toolkit, control, "", 1, false);
    section = (Section) body.getParent();
    standing = Widgets.paragraph(toolkit, body);
    Composite grid = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(0, 6).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    comparison = combo(toolkit, grid, "Compar&ison:", "Makes them all share this comparison.");
    technique =
        combo(toolkit, grid, "&Technique:", "Each keeps the settings that this technique takes.");
    condition = combo(toolkit, grid, "Con&dition:", "Moves them all to this condition.");
    ownSettings = Widgets.paragraph(toolkit, body);
  }

  Composite control() {
    return control;
  }

  void show(Plan plan, List<MonitoringVariable> variables, Map<EObject, PlanTreeRow> rows) {
    section.setText(variables.size() + (variables.size() == 1 ? " Variable" : " Variables"));
    Widgets.say(
        standing, VerdictCounts.of(variables, rows) + ". A choice here applies to them all.");
    offer(
        comparison,
        ComparisonChoice.all(plan),
        ComparisonChoice::words,
        choice -> choice.isThatOf(variables),
        choice -> choice.applyTo(variables));
    offer(
        technique,
        Techniques.all(),
        Declaration::title,
        choice -> variables.stream().allMatch(each -> uses(each, choice)),
        choice -> TechniqueCommands.switchAll(variables, choice));
    offer(
        condition,
        List.copyOf(plan.getConditions()),
        home -> rows.get(home).text(),
        home -> variables.stream().allMatch(each -> each.eContainer() == home),
        home -> ArrangeCommands.move(plan, variables, TreePosition.after(List.of(home))));
    List<String> own =
        variables.stream()
            .filter(each -> !each.getParameters().isEmpty())
            .map(each -> ModelError.quote(PlanTreeRow.name(each)))
            .toList();
    Widgets.say(
        ownSettings,
        own.isEmpty()
            ? ""
            : "These have settings of their own, which override the comparison's: "
                + Widgets.few(own)
                + ".");
    control.layout(true, true);
  }

  private static boolean uses(MonitoringVariable variable, Declaration technique) {
    return variable.getComparison() != null
        && technique.id().equals(variable.getComparison().getTechnique());
  }

  private <T> void offer(
      Combo combo,
      List<T> choices,
      Function<T, String> words,
      Predicate<T> common,
      Function<T, Command> command) {
    List<String> items = new ArrayList<>(choices.stream().map(words).toList());
    int current =
        choices.stream().filter(common).findFirst().map(choices::indexOf).orElse(items.size());
    if (current == items.size()) {
      items.add(MIXED);
    }
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
    }
    combo.select(current);
    combo.setData(current);
    commands.put(
        combo, choices.stream().<Supplier<Command>>map(each -> () -> command.apply(each)).toList());
  }

  private Combo combo(FormToolkit toolkit, Composite grid, String label, String help) {
    toolkit.createLabel(grid, label).setForeground(toolkit.getColors().getColor(IFormColors.TITLE));
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    toolkit.adapt(combo, true, false);
    combo.setToolTipText(help);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    combo.addListener(
        SWT.Selection,
        event -> {
          int index = combo.getSelectionIndex();
          if (index >= 0 && index < commands.get(combo).size() && !combo.getData().equals(index)) {
            session.execute(commands.get(combo).get(index).get());
          }
        });
    return combo;
  }
}
