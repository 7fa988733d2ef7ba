package org.simaudit.ui.internal.editor.edits;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.emf.ecore.EObject;

/**
 * Values that a plan cannot hold after a switch, such as the weight of a condition that became OR.
 * They are kept for the switch back, as long as the element lives. For the UI thread.
 */
public final class SetAside {
  private static final Map<EObject, Map<String, Map<String, String>>> KEPT = new WeakHashMap<>();

  private SetAside() {}

  /** Keeps the values that an element has under a choice. */
  public static void keep(EObject element, String choice, Map<String, String> values) {
    KEPT.computeIfAbsent(element, key -> new HashMap<>()).put(choice, new LinkedHashMap<>(values));
  }

  /** A copy of the values that the element last had under that choice. */
  public static Map<String, String> of(EObject element, String choice) {
    return new LinkedHashMap<>(KEPT.getOrDefault(element, Map.of()).getOrDefault(choice, Map.of()));
  }
}
