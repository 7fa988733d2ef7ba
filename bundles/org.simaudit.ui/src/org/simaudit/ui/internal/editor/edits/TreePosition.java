package org.simaudit.ui.internal.editor.edits;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;

/**
 * A place in the tree, for a condition or for a variable.
 *
 * @param anchor a condition or a variable; empty for the end of the plan
 * @param before whether the place is before the anchor, or else after it or at its end
 */
public record TreePosition(Optional<EObject> anchor, boolean before) {
  /** The place after the last of the elements, or the end of the plan if there is none. */
  public static TreePosition after(List<? extends EObject> elements) {
    return new TreePosition(
        elements.stream().<EObject>map(each -> each).reduce((a, b) -> b), false);
  }

  /** The condition that a variable goes to; empty if the plan has none. */
  Optional<RemodelCondition> condition(Plan plan) {
    return anchor
        .map(Elements::conditionOf)
        .or(() -> plan.getConditions().stream().reduce((a, b) -> b));
  }

  int among(Plan plan) {
    return anchor
        .map(each -> plan.getConditions().indexOf(Elements.conditionOf(each)) + (before ? 0 : 1))
        .orElse(plan.getConditions().size());
  }

  int within(RemodelCondition condition) {
    int index = anchor.map(condition.getVariables()::indexOf).orElse(-1);
    return index < 0 ? condition.getVariables().size() : index + (before ? 0 : 1);
  }
}
