package org.simaudit.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.Position;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.WaiverSpec;

/**
 * A check that a plan waives with {@code allow}.
 *
 * @param variable the id of the variable that waives it; empty if the whole plan does
 * @param reason the element's {@code notes}; empty if it has none
 */
public record Waiver(String code, Optional<String> variable, String reason, Position position) {
  /** Those of the whole plan, and then those of each variable. */
  public static List<Waiver> declaredIn(PlanSpec plan) {
    List<Waiver> all = new ArrayList<>();
    for (WaiverSpec waiver : plan.waivers()) {
      all.add(new Waiver(waiver.code(), Optional.empty(), waiver.reason(), plan.position()));
    }
    for (ConditionSpec condition : plan.conditions()) {
      for (VariableSpec variable : condition.variables()) {
        for (WaiverSpec waiver : variable.waivers()) {
          all.add(
              new Waiver(
                  waiver.code(), Optional.of(variable.id()), waiver.reason(), variable.position()));
        }
      }
    }
    return List.copyOf(all);
  }
}
