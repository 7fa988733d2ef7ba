package org.simaudit.model.internal.rules;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.LoadedPlan;
import org.simaudit.model.PlanProblem;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.ecore.Source;

/** Freezes a model and its findings, and works out which variables each finding blocks. */
public final class LoadedPlans {
  private static final Set<LoadedPlan> CHECKED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final Map<MonitoringVariable, String> ids = new IdentityHashMap<>();

  /** By the id of a dataset or comparison, so that a repeated id blocks the users of either. */
  private final Map<String, Set<String>> users = new HashMap<>();

  private final Map<EObject, Set<String>> blocked = new IdentityHashMap<>();

  /** In a plan made in code, each variable keeps the id that it has. */
  LoadedPlans(Plan plan, boolean inFile) {
    List<MonitoringVariable> variables =
        plan.getConditions().stream().flatMap(each -> each.getVariables().stream()).toList();
    if (inFile) {
      assignIds(variables);
    } else {
      variables.forEach(variable -> ids.put(variable, variable.getId()));
    }
    variables.forEach(this::noteUses);
  }

  /** The plan as immutable values. */
  public static LoadedPlan of(Plan plan, List<ModelError> findings) {
    LoadedPlans snapshot = new LoadedPlans(plan, true);
    LoadedPlan loaded =
        new LoadedPlan(
            Optional.of(new Specs(snapshot.ids).plan(plan)),
            findings.stream().map(snapshot::problem).toList());
    CHECKED.add(loaded);
    return loaded;
  }

  /** Whether it is known to have all its problems, since it equals one that was loaded. */
  static boolean isChecked(LoadedPlan plan) {
    return CHECKED.contains(plan);
  }

  /** A variable whose id is missing or taken gets one that no other has. */
  private void assignIds(List<MonitoringVariable> variables) {
    Set<String> taken = new HashSet<>();
    for (MonitoringVariable variable : variables) {
      if (!Specs.text(variable, "id").isBlank() && taken.add(variable.getId())) {
        ids.put(variable, variable.getId());
      }
    }
    for (int i = 0; i < variables.size(); i++) {
      MonitoringVariable variable = variables.get(i);
      String id = Specs.text(variable, "id").strip();
      while (!ids.containsKey(variable)) {
        id = (id.isEmpty() ? "variable" : id) + "#" + (i + 1);
        if (taken.add(id)) {
          ids.put(variable, id);
        }
      }
    }
  }

  private void noteUses(MonitoringVariable variable) {
    noteUse(Specs.text(variable, "comparison"), variable);
    for (EObject child : variable.eContents()) {
      if (child instanceof Source) {
        noteUse(Specs.text(child, "dataset"), variable);
      }
    }
  }

  private void noteUse(String target, MonitoringVariable variable) {
    if (!target.isBlank()) {
      users.computeIfAbsent(target, key -> new HashSet<>()).add(ids.get(variable));
    }
  }

  PlanProblem problem(ModelError finding) {
    Set<String> blocks =
        blocked.computeIfAbsent(finding.subject(), each -> Set.copyOf(blocks(each)));
    return new PlanProblem(
        finding.code(), finding.message(), finding.position(), blocks, finding.correction());
  }

  private Set<String> blocks(EObject subject) {
    if (subject instanceof Source || subject instanceof Parameter) {
      return blocks(subject.eContainer());
    }
    if (subject instanceof Dataset || subject instanceof Comparison) {
      return users.getOrDefault(Specs.text(subject, "id"), Set.of());
    }
    if (subject instanceof RemodelCondition condition) {
      return condition.getVariables().stream()
          .filter(ids::containsKey)
          .map(ids::get)
          .collect(Collectors.toSet());
    }
    return ids.containsKey(subject) ? Set.of(ids.get(subject)) : Set.of();
  }
}
