package org.simaudit.ui.internal.editor.edits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.RemodelCondition;

/** Commands on a condition that keep the rules on weights and the threshold. */
public final class ConditionCommands {
  private ConditionCommands() {}

  /** Sets the type. AND brings a weight and a threshold with it, and OR sets the weight aside. */
  public static Command setType(RemodelCondition condition, ConditionKind type) {
    return new Edit(
        "Change Condition to " + type.getLiteral(),
        edit -> {
          edit.set(condition, PlanPackage.Literals.REMODEL_CONDITION__TYPE, type);
          if (type == ConditionKind.OR) {
            Optional.ofNullable(condition.getWeight())
                .ifPresent(weight -> SetAside.keep(condition, "AND", Map.of("weight", weight)));
            edit.unset(condition, PlanPackage.Literals.REMODEL_CONDITION__WEIGHT);
          } else if (condition.getWeight() == null) {
            edit.set(
                condition,
                PlanPackage.Literals.REMODEL_CONDITION__WEIGHT,
                SetAside.of(condition, "AND").getOrDefault("weight", "1"));
          }
          ensureThreshold(edit, (Plan) condition.eContainer());
          edit.selects(List.of(condition), List.of(condition));
        });
  }

  /** Adds a threshold that is needed. It is 0, the one value that can hide no failure. */
  static void ensureThreshold(Edit edit, Plan plan) {
    if (plan.getThreshold() == null
        && plan.getConditions().stream().anyMatch(each -> each.getType() == ConditionKind.AND)) {
      edit.set(plan, PlanPackage.Literals.PLAN__THRESHOLD, "0");
    }
  }
}
