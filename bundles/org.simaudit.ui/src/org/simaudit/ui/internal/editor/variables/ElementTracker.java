package org.simaudit.ui.internal.editor.variables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.internal.ecore.MonitoringVariable;

/** Finds the elements of a plan again after its text was read anew. */
final class ElementTracker {
  private ElementTracker() {}

  /** Matches by id or name. One that was renamed is the newcomer in its place. */
  static Map<EObject, EObject> of(List<EObject> before, List<EObject> after) {
    Map<String, EObject> byKey = new HashMap<>();
    after.forEach(element -> byKey.putIfAbsent(key(element), element));
    Set<String> known = before.stream().map(ElementTracker::key).collect(Collectors.toSet());
    Map<EObject, EObject> successors = new HashMap<>();
    for (int at = 0; at < before.size(); at++) {
      EObject old = before.get(at);
      if (byKey.containsKey(key(old))) {
        successors.put(old, byKey.get(key(old)));
      } else if (at < after.size()
          && after.get(at).eClass() == old.eClass()
          && !known.contains(key(after.get(at)))) {
        successors.put(old, after.get(at));
      }
    }
    return successors;
  }

  private static String key(EObject element) {
    return element instanceof MonitoringVariable variable
        ? "variable " + variable.getId()
        : "condition " + PlanTreeRow.name(element);
  }
}
