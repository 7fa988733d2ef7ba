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

/**
 * Checks what the metamodel cannot know: techniques, parameters and reading options. An error stops
 * only the variables that depend on it.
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
  private boolean madeInCode;

  private PlanCheck(AuditRequest request, TechniqueCatalog techniques, DataReader reader) {
    this.techniques = techniques;
    this.reader = reader;
    this.errors = new Errors(request.file());
    // A program may also have changed a plan that it loaded, or dropped the problems found in it.
    this.madeInCode = request.file().isEmpty() || request.plan().problems().isEmpty();
  }

  /** Checks the request's plan. */
  public static CheckedPlan of(
      AuditRequest request, TechniqueCatalog techniques, DataReader reader) {
    PlanCheck check = new PlanCheck(request, techniques, reader);
    request.plan().problems().forEach(check::take);
    List<CheckedVariable> variables = request.plan().plan().map(check::variables).orElse(List.of());
    return new CheckedPlan(variables, check.errors.inLineOrder());
  }

  private void take(PlanProblem problem) {
    errors.add(problem);
    problem.blocks().forEach(id -> blockedAt.putIfAbsent(id, problem.position().line()));
  }

  private List<CheckedVariable> variables(PlanSpec plan) {
    madeInCode |= plan.position().equals(Position.NONE);
    if (madeInCode) {
      MadeInCode.check(plan, errors);
    }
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
    if (madeInCode) {
      SourcesInCode.check(spec, errors);
    }
    Optional<Integer> inherited =
        Optional.ofNullable(blockedAt.get(spec.id()))
            .or(() -> comparison.flatMap(Comparison::errorLine));
    Optional<ConfiguredTechnique> method =
        inherited.isPresent() ? Optional.empty() : bind(spec, comparison);
    Optional<Integer> errorLine =
        inherited.or(() -> datasetError(spec)).or(() -> errors.firstLineSince(mark));
    return new CheckedVariable(
        spec,
        condition,
        technique,
        errorLine.isPresent() ? Optional.empty() : method,
        errorLine.orElse(0));
  }

  private Optional<ConfiguredTechnique> bind(
      VariableSpec variable, Optional<Comparison> comparison) {
    Optional<ConfiguredTechnique> shared = comparison.flatMap(Comparison::method);
    if (shared.isEmpty()) {
      errors.add(
          variable.position(),
          "unknown-comparison",
          "There is no comparison '"
              + variable.comparison()
              + "' with a technique. Add it to the plan.");
      return shared;
    }
    Technique technique = shared.get().technique();
    ArgumentCheck check = new ArgumentCheck(technique, errors);
    int mark = errors.mark();
    ConfiguredTechnique method =
        new ConfiguredTechnique(
            technique, check.bind(shared.get().arguments(), variable.parameters()));
    if (errors.mark() == mark) {
      check.checkComplete(method.arguments(), comparison.orElseThrow().spec(), variable);
    }
    SourceCheck.check(variable, method, errors);
    return Optional.of(method);
  }

  private Optional<Integer> datasetError(VariableSpec variable) {
    for (SourceSpec source : variable.sources()) {
      if (source.origin() instanceof SourceSpec.Series series) {
        if (!datasetErrors.containsKey(series.dataset())) {
          errors.add(
              source.position(),
              "unknown-dataset",
              "There is no dataset '" + series.dataset() + "'. Add it to the plan.");
        } else if (datasetErrors.get(series.dataset()).isPresent()) {
          return datasetErrors.get(series.dataset());
        }
      }
    }
    return Optional.empty();
  }
}
