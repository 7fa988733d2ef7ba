package org.simaudit.engine.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Note;
import org.simaudit.engine.internal.quality.Check;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.PlanProblem;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.Position;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.WaiverSpec;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.rules.PlanProblems;

/**
 * Checks what the metamodel cannot know: techniques, parameters, waivers and reading options. An
 * error stops only the variables that depend on it.
 */
public final class PlanCheck {
  private record Comparison(
      ComparisonSpec spec, Optional<ConfiguredTechnique> method, Optional<Integer> errorLine) {}

  private final TechniqueCatalog techniques;
  private final DataReader reader;
  private final Errors errors;
  private final Map<String, Integer> blockedAt = new HashMap<>();
  private final Map<String, Optional<Integer>> datasetErrors = new HashMap<>();
  private final Map<String, Comparison> comparisons = new HashMap<>();
  private final Map<String, List<Note>> warnings = new HashMap<>();

  private PlanCheck(AuditRequest request, TechniqueCatalog techniques, DataReader reader) {
    this.techniques = techniques;
    this.reader = reader;
    this.errors = new Errors(request.file());
  }

  /** Checks the request's plan. */
  public static CheckedPlan of(
      AuditRequest request, TechniqueCatalog techniques, DataReader reader) {
    PlanCheck check = new PlanCheck(request, techniques, reader);
    PlanProblems found = PlanProblems.of(request.plan());
    found.errors().forEach(check::take);
    found.warnings().forEach(check::warn);
    List<CheckedVariable> variables = request.plan().plan().map(check::variables).orElse(List.of());
    return new CheckedPlan(variables, check.errors.inLineOrder());
  }

  private void take(PlanProblem problem) {
    errors.add(problem);
    problem.blocks().forEach(id -> blockedAt.putIfAbsent(id, problem.position().line()));
  }

  private void warn(PlanProblem problem) {
    Note note = Note.warning(problem.code(), problem.message());
    problem
        .blocks()
        .forEach(id -> warnings.computeIfAbsent(id, key -> new ArrayList<>()).add(note));
  }

  private void checkWaivers(List<WaiverSpec> waivers, Position position) {
    for (WaiverSpec waiver : waivers) {
      String code = waiver.code();
      String cause = "There is no check " + ModelError.quote(code) + " to allow.";
      if (code.matches("(?s).*[,\\s].*")) {
        errors.add(position, "bad-allow", cause + " Write ; between the codes.");
      } else if (!Check.codes().contains(code)) {
        errors.addUnknown(position, "bad-allow", cause, code, Check.codes());
      }
    }
  }

  private List<CheckedVariable> variables(PlanSpec plan) {
    checkWaivers(plan.waivers(), plan.position());
    plan.datasets().forEach(dataset -> datasetErrors.put(dataset.id(), checkDataset(dataset)));
    plan.comparisons()
        .forEach(comparison -> comparisons.put(comparison.id(), checkComparison(comparison)));
    List<CheckedVariable> variables = new ArrayList<>();
    for (ConditionSpec condition : plan.conditions()) {
      condition.variables().forEach(variable -> variables.add(checkVariable(variable, condition)));
    }
    variables.sort(Comparator.comparing(variable -> variable.condition().type()));
    return variables;
  }

  private Optional<Integer> checkDataset(DatasetSpec dataset) {
    int mark = errors.mark();
    new TreeMap<>(reader.check(dataset.options()))
        .values()
        .forEach(message -> errors.add(dataset.position(), "bad-dataset-option", message));
    return errors.firstLineSince(mark);
  }

  private Comparison checkComparison(ComparisonSpec spec) {
    int mark = errors.mark();
    Optional<Technique> technique = techniques.find(spec.technique());
    // The metamodel has already reported a comparison that names no technique.
    if (technique.isEmpty() && !spec.technique().isBlank()) {
      errors.addUnknown(
          spec.position(),
          "unknown-technique",
          "There is no technique '" + spec.technique() + "'.",
          spec.technique(),
          techniques.ids());
    }
    Optional<ConfiguredTechnique> method =
        technique.map(
            known ->
                new ConfiguredTechnique(
                    known,
                    new ArgumentCheck(known, errors).bind(Arguments.NONE, spec.parameters())));
    return new Comparison(spec, method, errors.firstLineSince(mark));
  }

  private CheckedVariable checkVariable(VariableSpec spec, ConditionSpec condition) {
    Optional<Comparison> comparison = Optional.ofNullable(comparisons.get(spec.comparison()));
    String technique = comparison.map(found -> found.spec().technique()).orElse("");
    int mark = errors.mark();
    checkWaivers(spec.waivers(), spec.position());
    new ValueCheck(errors).check(spec);
    Optional<Integer> inherited =
        Optional.ofNullable(blockedAt.get(spec.id()))
            .or(() -> comparison.flatMap(Comparison::errorLine));
    Optional<ConfiguredTechnique> method =
        comparison.filter(any -> inherited.isEmpty()).flatMap(shared -> bind(spec, shared));
    Optional<Integer> errorLine =
        inherited.or(() -> datasetError(spec)).or(() -> errors.firstLineSince(mark));
    return new CheckedVariable(
        spec,
        condition,
        technique,
        errorLine.isPresent() ? Optional.empty() : method,
        errorLine.orElse(0),
        List.copyOf(warnings.getOrDefault(spec.id(), List.of())));
  }

  private Optional<ConfiguredTechnique> bind(VariableSpec variable, Comparison comparison) {
    Optional<ConfiguredTechnique> shared = comparison.method();
    if (shared.isEmpty()) {
      return shared;
    }
    Technique technique = shared.get().technique();
    ArgumentCheck check = new ArgumentCheck(technique, errors);
    int mark = errors.mark();
    ConfiguredTechnique method =
        new ConfiguredTechnique(
            technique, check.bind(shared.get().arguments(), variable.parameters()));
    if (errors.mark() == mark) {
      check.checkComplete(method.arguments(), comparison.spec(), variable);
    }
    SourceCheck.check(variable, method, errors);
    return Optional.of(method);
  }

  private Optional<Integer> datasetError(VariableSpec variable) {
    return variable.sources().stream()
        .map(source -> source.origin() instanceof SourceSpec.Series series ? series.dataset() : "")
        .flatMap(id -> datasetErrors.getOrDefault(id, Optional.empty()).stream())
        .findFirst();
  }
}
