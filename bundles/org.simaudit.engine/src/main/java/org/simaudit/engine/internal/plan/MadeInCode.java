package org.simaudit.engine.internal.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.ConditionType;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.ParameterSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.Position;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.internal.rules.ReadingOptions;

/**
 * The metamodel never sees a plan made in code, so the rules that verdicts rest on are held here.
 */
final class MadeInCode {
  private MadeInCode() {}

  static void check(PlanSpec plan, Errors errors) {
    for (ConditionSpec condition : plan.conditions()) {
      if (condition.variables().isEmpty()) {
        errors.add(
            Position.NONE,
            "empty-condition",
            "The condition '" + condition.name() + "' has no variable. Add one, or remove it.");
      }
      if (condition.type() == ConditionType.AND) {
        String subject = "The AND condition '" + condition.name() + "' needs ";
        if (plan.threshold().filter(threshold -> threshold.signum() >= 0).isEmpty()) {
          errors.add(
              Position.NONE,
              "missing-threshold",
              subject + "a threshold of 0 or more. Give the plan one.");
        }
        if (condition.weight().filter(weight -> weight.signum() > 0).isEmpty()) {
          errors.add(Position.NONE, "missing-weight", subject + "a positive weight. Give it one.");
        }
      }
    }
    plan.datasets().forEach(dataset -> checkOptions(dataset, errors));
    unique("datasets", plan.datasets(), DatasetSpec::id, errors);
    unique("comparisons", plan.comparisons(), ComparisonSpec::id, errors);
    List<VariableSpec> variables =
        plan.conditions().stream().flatMap(condition -> condition.variables().stream()).toList();
    unique("variables", variables, VariableSpec::id, errors);
    plan.comparisons().forEach(each -> checkOnce(each.id(), each.parameters(), errors));
    variables.forEach(each -> checkOnce(each.id(), each.parameters(), errors));
  }

  private static void checkOnce(String owner, List<ParameterSpec> parameters, Errors errors) {
    for (String name : repeats(parameters, ParameterSpec::name)) {
      errors.add(
          Position.NONE,
          "duplicate-parameter",
          "'" + owner + "' sets '" + name + "' twice. Remove one of them.");
    }
  }

  private static void checkOptions(DatasetSpec dataset, Errors errors) {
    for (String option : new TreeSet<>(dataset.options().keySet())) {
      if (!ReadingOptions.NAMES.contains(option)) {
        errors.addUnknown(
            Position.NONE,
            "unknown-attribute",
            "The dataset '" + dataset.id() + "' has no option '" + option + "'.",
            option,
            ReadingOptions.NAMES);
      }
    }
  }

  private static <T> void unique(
      String noun, List<T> parts, Function<T, String> id, Errors errors) {
    for (String each : repeats(parts, id)) {
      errors.add(
          Position.NONE,
          "duplicate-id",
          "Two " + noun + " have the id '" + each + "'. Rename one.");
    }
  }

  private static <T> List<String> repeats(List<T> parts, Function<T, String> name) {
    Set<String> seen = new HashSet<>();
    return parts.stream().map(name).filter(each -> !seen.add(each)).toList();
  }
}
