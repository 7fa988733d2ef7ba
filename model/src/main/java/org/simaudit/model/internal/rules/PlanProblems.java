package org.simaudit.model.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.LoadedPlan;
import org.simaudit.model.PlanProblem;
import org.simaudit.model.Position;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.model.internal.xml.Vocabulary;

/**
 * The rules that a plan breaks, whether it was loaded, or made or changed in code.
 *
 * @param warnings they block nothing, and their {@code blocks} are the variables that they concern
 */
public record PlanProblems(List<PlanProblem> errors, List<PlanProblem> warnings) {
  /** Errors in a file, which programs written for release 1.0 get away with. */
  private static final Set<String> TOLERATED =
      Set.of(
          "duplicate-name", "option-on-value", "unexpected-weight", "missing-names", "bad-start");

  /** Runs the rules, unless loading already has. */
  public static PlanProblems of(LoadedPlan loaded) {
    if (loaded.plan().isEmpty() || LoadedPlans.isChecked(loaded)) {
      return new PlanProblems(loaded.problems(), List.of());
    }
    SpecModel model = new SpecModel(loaded.plan().get());
    List<ModelError> findings = new ArrayList<>(model.unknown());
    findings.addAll(PlanValidator.findings(model.plan(), false));
    LoadedPlans uses = new LoadedPlans(model.plan(), false);
    List<PlanProblem> errors = new ArrayList<>(loaded.problems());
    List<PlanProblem> warnings = new ArrayList<>();
    for (ModelError finding : findings) {
      PlanProblem problem = uses.problem(located(finding));
      if (loaded.problems().stream().noneMatch(known -> explains(known, problem))) {
        (isTolerated(finding) ? warnings : errors).add(problem);
      }
    }
    return new PlanProblems(List.copyOf(errors), List.copyOf(warnings));
  }

  private static boolean isTolerated(ModelError finding) {
    return TOLERATED.contains(finding.code())
        || finding.code().equals("missing-attribute")
            && !List.of("technique", "comparison").contains(finding.attribute());
  }

  /** Loading leaves a faulty attribute out, which would then be reported as missing too. */
  private static boolean explains(PlanProblem known, PlanProblem found) {
    return known.position().equals(found.position()) && known.blocks().containsAll(found.blocks());
  }

  /** With no line to point at, the message names the element. */
  private static ModelError located(ModelError finding) {
    EObject subject = finding.subject();
    if (!finding.position().equals(Position.NONE) || subject instanceof Plan) {
      return finding;
    }
    EObject owner =
        subject instanceof Source || subject instanceof Parameter ? subject.eContainer() : subject;
    String name = Specs.text(owner, owner.eClass().getEIDAttribute() == null ? "name" : "id");
    String part = owner == subject ? "" : "<" + Vocabulary.tag(subject) + "> of the ";
    return new ModelError(
        finding.code(),
        "In the "
            + part
            + Vocabulary.tag(owner)
            + " "
            + ModelError.quote(name)
            + ": "
            + finding.message(),
        subject,
        finding.attribute(),
        finding.position(),
        Optional.empty());
  }
}
