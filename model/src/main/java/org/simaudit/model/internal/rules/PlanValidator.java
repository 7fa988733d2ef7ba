package org.simaudit.model.internal.rules;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.ecore.Plan;

/**
 * Checks the structure of a plan. EMF's generic constraints are not used: their messages speak of
 * the metamodel, and their check of ids takes quadratic time.
 */
public final class PlanValidator {
  private PlanValidator() {}

  /** All that is wrong with a plan. */
  public static List<ModelError> findings(Plan plan) {
    return findings(plan, true);
  }

  static List<ModelError> findings(Plan plan, boolean inFile) {
    List<ModelError> found = new ArrayList<>();
    NameRules names = new NameRules(plan);
    Iterator<EObject> elements = EcoreUtil.getAllContents(List.of(plan));
    while (elements.hasNext()) {
      ElementCheck check = new ElementCheck(elements.next(), inFile, found::add);
      ElementRules.check(check);
      names.check(check);
    }
    return found;
  }
}
