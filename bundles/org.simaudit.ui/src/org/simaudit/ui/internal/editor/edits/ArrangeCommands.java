package org.simaudit.ui.internal.editor.edits;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;

/** Commands that remove and move conditions and variables. */
public final class ArrangeCommands {
  private ArrangeCommands() {}

  /**
   * Removes the elements. Datasets and comparisons stay.
   *
   * @param verb how the label begins
   */
  public static Command remove(String verb, Plan plan, List<? extends EObject> elements) {
    List<EObject> gone = Elements.outermost(plan, elements);
    return new Edit(
        verb + " " + Elements.noun(gone),
        edit -> {
          detach(edit, plan, gone);
          edit.selects(gone, List.of());
        });
  }

  /** Whether any of the elements has room to go one place up or down among its siblings. */
  public static boolean canShift(Plan plan, List<? extends EObject> elements, boolean up) {
    Set<EObject> chosen = new HashSet<>(Elements.outermost(plan, elements));
    return lists(plan).anyMatch(list -> !shifting(list, chosen, up).isEmpty());
  }

  /** Moves each element one place. A variable stays in its condition, which sets what it weighs. */
  public static Command shift(Plan plan, List<? extends EObject> elements, boolean up) {
    List<EObject> moved = Elements.outermost(plan, elements);
    Set<EObject> chosen = new HashSet<>(moved);
    return new Edit(
        "Move " + Elements.noun(moved) + (up ? " Up" : " Down"),
        edit -> {
          for (EList<? extends EObject> list : lists(plan).toList()) {
            shifting(list, chosen, up).forEach(at -> edit.move(list, at, up ? at - 1 : at + 1));
          }
          edit.selects(moved, moved);
        });
  }

  /** Whether the elements are of one kind, and the spot is not on one of them. */
  public static boolean canMove(Plan plan, List<? extends EObject> elements, TreePosition spot) {
    List<EObject> moved = Elements.outermost(plan, elements);
    return moved.stream().map(EObject::eClass).distinct().count() == 1
        && spot.anchor().filter(anchor -> EcoreUtil.isAncestor(moved, anchor)).isEmpty();
  }

  /** Moves the elements to a spot where they {@linkplain #canMove can go}. */
  public static Command move(Plan plan, List<? extends EObject> elements, TreePosition spot) {
    List<EObject> moved = Elements.outermost(plan, elements);
    return new Edit(
        "Move " + Elements.noun(moved),
        edit -> {
          detach(edit, plan, moved);
          if (moved.get(0) instanceof RemodelCondition) {
            edit.add(
                plan.getConditions(),
                spot.among(plan),
                Elements.only(RemodelCondition.class, moved));
          } else {
            RemodelCondition home = spot.condition(plan).orElseThrow();
            edit.add(home.getVariables(), spot.within(home), Elements.variables(moved));
          }
          edit.selects(moved, moved);
        });
  }

  private static void detach(Edit edit, Plan plan, List<EObject> elements) {
    Set<EObject> gone = new HashSet<>(elements);
    lists(plan).toList().forEach(list -> edit.remove(list, gone));
  }

  /** The places of those that are not stuck at the end, nearest to that end first. */
  private static List<Integer> shifting(List<?> list, Set<EObject> chosen, boolean up) {
    return IntStream.range(0, list.size())
        .mapToObj(step -> up ? step : list.size() - 1 - step)
        .dropWhile(at -> chosen.contains(list.get(at)))
        .filter(at -> chosen.contains(list.get(at)))
        .toList();
  }

  private static Stream<EList<? extends EObject>> lists(Plan plan) {
    return Stream.concat(
        Stream.<EList<? extends EObject>>of(plan.getConditions()),
        plan.getConditions().stream().map(RemodelCondition::getVariables));
  }
}
