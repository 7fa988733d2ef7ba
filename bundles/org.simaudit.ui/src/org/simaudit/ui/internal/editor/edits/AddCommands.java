package org.simaudit.ui.internal.editor.edits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.ecore.Source;

/** Commands that add a condition or a variable. */
public final class AddCommands {
  private static final String FIRST_TECHNIQUE = "welch";

  private AddCommands() {}

  /** Adds an OR condition, with a first variable since it may not be empty. */
  public static Command condition(Plan plan, TreePosition spot) {
    return new Edit(
        "Add Condition",
        edit -> {
          MonitoringVariable first = newVariable(edit, plan, spot);
          RemodelCondition condition = addCondition(edit, plan, spot);
          edit.append(condition.getVariables(), first);
          edit.selects(spot.anchor().stream().toList(), List.of(condition));
        });
  }

  /** Adds a variable that starts with its neighbour's comparison and datasets. */
  public static Command variable(Plan plan, TreePosition spot) {
    return new Edit(
        "Add Variable",
        edit -> {
          List<MonitoringVariable> added = List.of(newVariable(edit, plan, spot));
          RemodelCondition home =
              spot.condition(plan).orElseGet(() -> addCondition(edit, plan, spot));
          edit.add(home.getVariables(), spot.within(home), added);
          edit.selects(spot.anchor().stream().toList(), added);
        });
  }

  private static RemodelCondition addCondition(Edit edit, Plan plan, TreePosition spot) {
    RemodelCondition condition = PlanFactory.eINSTANCE.createRemodelCondition();
    condition.setName(FreeNames.ofConditions(plan).take("New condition"));
    condition.setType(ConditionKind.OR);
    edit.add(plan.getConditions(), spot.among(plan), List.of(condition));
    return condition;
  }

  private static MonitoringVariable newVariable(Edit edit, Plan plan, TreePosition spot) {
    Optional<MonitoringVariable> neighbour =
        Stream.concat(
                Elements.variables(plan.getConditions()).stream(),
                Elements.variables(spot.anchor().stream().toList()).stream())
            .filter(each -> each.getComparison() != null)
            .reduce((a, b) -> b);
    MonitoringVariable variable =
        neighbour.map(AddCommands::like).orElseGet(() -> first(edit, plan));

    variable.setId(FreeIds.fresh(plan, "variable"));
    variable.setName(FreeNames.ofVariables(plan).take("New variable"));
    return variable;
  }

  // A scale, a window or a looser tolerance that came along could hide a failure of another series.
  private static MonitoringVariable like(MonitoringVariable neighbour) {
    MonitoringVariable variable = PlanFactory.eINSTANCE.createMonitoringVariable();
    variable.setComparison(neighbour.getComparison());
    if (neighbour.getComparison().getParameters().isEmpty()) {
      // The technique may need a tolerance that only the neighbour gives.
      variable.getParameters().addAll(EcoreUtil.copyAll(neighbour.getParameters()));
    }
    neighbour.getSystems().forEach(source -> variable.getSystems().add(bare(source)));
    neighbour.getModels().forEach(source -> variable.getModels().add(bare(source)));
    neighbour.getInputs().forEach(source -> variable.getInputs().add(bare(source)));
    return variable;
  }

  // With the neighbour's series or value, it would show a verdict that means nothing.
  private static Source bare(Source original) {
    Source source = PlanFactory.eINSTANCE.createSource();
    source.setDataset(original.getDataset());
    source.setValue(original.getValue() == null ? null : "");
    source.setLabel(original.getLabel());
    return source;
  }

  private static MonitoringVariable first(Edit edit, Plan plan) {
    MonitoringVariable variable = PlanFactory.eINSTANCE.createMonitoringVariable();
    variable.setComparison(
        plan.getComparisons().stream()
            .findFirst()
            .orElseGet(
                () -> TechniqueCommands.addComparison(edit, plan, FIRST_TECHNIQUE, Map.of())));
    variable.getSystems().add(from(plan, 0));
    variable.getModels().add(from(plan, 1));
    return variable;
  }

  private static Source from(Plan plan, int dataset) {
    Source source = PlanFactory.eINSTANCE.createSource();
    plan.getDatasets().stream().skip(dataset).findFirst().ifPresent(source::setDataset);
    return source;
  }
}
