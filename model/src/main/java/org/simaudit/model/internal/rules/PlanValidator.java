package org.simaudit.model.internal.rules;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanPackage;

/**
 * Checks the structure of a plan. It replaces EMF's generic constraints, whose messages speak of
 * the metamodel and whose check of ids takes quadratic time.
 */
public final class PlanValidator extends EObjectValidator {
  private static final String SOURCE = "org.simaudit.model";

  private final NameRules names;

  private PlanValidator(Plan plan) {
    names = new NameRules(plan);
  }

  /** All that is wrong with a plan. */
  public static List<ModelError> findings(Plan plan) {
    // A private registry, so that no other plug-in can make the IDE and the command line disagree.
    EValidator.Registry registry = new EValidatorRegistryImpl();
    registry.put(PlanPackage.eINSTANCE, new PlanValidator(plan));
    BasicDiagnostic diagnostics = new BasicDiagnostic();
    new Diagnostician(registry).validate(plan, diagnostics);
    return diagnostics.getChildren().stream()
        .map(diagnostic -> (ModelError) diagnostic.getData().get(1))
        .toList();
  }

  @Override
  protected EPackage getEPackage() {
    return PlanPackage.eINSTANCE;
  }

  @Override
  protected boolean validate(
      int classifierId, Object value, DiagnosticChain diagnostics, Map<Object, Object> context) {
    BasicDiagnostic found = new BasicDiagnostic();
    ElementCheck check =
        new ElementCheck((EObject) value, finding -> found.add(diagnostic(finding)));
    ElementRules.check(check);
    names.check(check);
    diagnostics.addAll(found);
    return found.getChildren().isEmpty();
  }

  private static Diagnostic diagnostic(ModelError finding) {
    Object[] data = {finding.subject(), finding};
    return new BasicDiagnostic(Diagnostic.ERROR, SOURCE, 0, finding.message(), data);
  }
}
