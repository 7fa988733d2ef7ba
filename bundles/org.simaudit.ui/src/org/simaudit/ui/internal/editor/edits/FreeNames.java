package org.simaudit.ui.internal.editor.edits;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;

/** Hands out names that are free among the conditions, or among the variables, of a plan. */
final class FreeNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  private FreeNames(Stream<String> names) {
    names.forEach(name -> taken.add(Elements.text(name).strip()));
  }

  static FreeNames ofConditions(Plan plan) {
    return new FreeNames(plan.getConditions().stream().map(RemodelCondition::getName));
  }

  static FreeNames ofVariables(Plan plan) {
    return new FreeNames(
        Elements.variables(plan.getConditions()).stream().map(MonitoringVariable::getName));
  }

  /** The wish, or the wish and a number, in brackets since "Desk 2" would name another desk. */
  String take(String wish) {
    String name = wish.strip();
    String stem = name.replaceFirst(" \\(\\d{1,3}\\)$", "");
    while (!taken.add(name)) {
      name = stem + " (" + (numbers.merge(stem, 1, Integer::sum) + 1) + ")";
    }
    return name;
  }
}
