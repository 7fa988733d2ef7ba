package org.simaudit.ui.internal.editor.edits;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.model.internal.ecore.Plan;

/** Hands out ids that are free in a plan, and none of them twice. */
public final class FreeIds {
  private final Set<String> taken = new HashSet<>();

  FreeIds(Plan plan) {
    Stream.<List<? extends EObject>>of(
            plan.getDatasets(), plan.getComparisons(), Elements.variables(plan.getConditions()))
        .flatMap(List::stream)
        .forEach(element -> taken.add(Elements.text(EcoreUtil.getID(element))));
  }

  /** The wish if it is valid and free, or else an id like it. */
  public static String fresh(Plan plan, String wish) {
    return new FreeIds(plan).take(wish);
  }

  /** A free id that is made of the words of a name, or the element's own if that is the one. */
  public static String named(Plan plan, String own, String name) {
    FreeIds ids = new FreeIds(plan);
    ids.taken.remove(own);
    return ids.take(words(name.replaceAll("\\{[^}]*}", " ")));
  }

  String take(String wish) {
    String id = valid(wish);
    String stem = id.replaceFirst("(?<=.)-\\d{1,4}$", "");
    for (int number = 2; !taken.add(id); number++) {
      id = stem + "-" + number;
    }
    return id;
  }

  private static String valid(String wish) {
    return wish.matches("[^\\s:/#]+") ? wish : words(wish);
  }

  private static String words(String text) {
    String words = text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    return words.isEmpty() ? "id" : words.replace(' ', '-');
  }
}
