package org.simaudit.model.internal.rules;

import static org.simaudit.model.internal.xml.SourceMarkup.position;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.ConditionType;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.ParameterSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.WaiverSpec;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.model.internal.xml.SourceMarkup;
import org.simaudit.model.internal.xml.Vocabulary;

/** Copies a model into immutable values. What is invalid is left out: validation reports it. */
record Specs(Map<MonitoringVariable, String> ids) {
  /** The options that a record has a component for. Any other goes into its {@code options}. */
  private static final Map<String, Set<String>> COMPONENTS =
      Map.of(
          "Dataset", Set.of("where", "purpose"),
          "MonitoringVariable", Set.of("allow"),
          "Source",
              Set.of(
                  "minus",
                  "derive",
                  "scale",
                  "offset",
                  "from",
                  "to",
                  "warmup",
                  "period",
                  "statistic",
                  "interpolation"));

  /** What the {@code options} of the record for a class of the metamodel may hold. */
  static Set<String> optionNames(EClass type) {
    Set<String> names = new HashSet<>();
    Attribute.options(type).forEach(option -> names.add(option.name()));
    names.removeAll(COMPONENTS.getOrDefault(type.getName(), Set.of()));
    return names;
  }

  /** The options that are set and valid. */
  private static Map<String, String> valid(EObject element) {
    Map<String, String> options = new HashMap<>();
    for (Attribute option : Attribute.options(element.eClass())) {
      value(element, option.name(), Optional::of)
          .filter(option::accepts)
          .ifPresent(text -> options.put(option.name(), text));
    }
    return options;
  }

  private static Map<String, String> options(EObject element) {
    Map<String, String> options = valid(element);
    options.keySet().retainAll(optionNames(element.eClass()));
    return options;
  }

  PlanSpec plan(Plan plan) {
    return new PlanSpec(
        name(plan).orElse(""),
        value(plan, "threshold", Values::decimal).filter(threshold -> threshold.signum() >= 0),
        PlanSpec.Correction.valueOf(plan.getCorrection().name()),
        addressable(plan.getDatasets()).map(Specs::dataset).toList(),
        addressable(plan.getComparisons()).map(Specs::comparison).toList(),
        plan.getConditions().stream().map(this::condition).toList(),
        position(plan),
        plan.isStrict(),
        waivers(plan));
  }

  /** The first element of each id, so that a map by id can be built from them. */
  private static <T extends EObject> Stream<T> addressable(List<T> elements) {
    Set<String> seen = new HashSet<>(Set.of(""));
    return elements.stream().filter(element -> seen.add(text(element, "id")));
  }

  private static DatasetSpec dataset(Dataset dataset) {
    return new DatasetSpec(
        dataset.getId(),
        text(dataset, "files"),
        value(dataset, "where", Values::where).orElse(Map.of()),
        dataset.isSetPurpose()
            ? Optional.of(DatasetSpec.Purpose.valueOf(dataset.getPurpose().name()))
            : Optional.empty(),
        options(dataset),
        position(dataset));
  }

  private static ComparisonSpec comparison(Comparison comparison) {
    return new ComparisonSpec(
        comparison.getId(),
        text(comparison, "technique").strip(),
        parameters(comparison.getParameters()),
        position(comparison));
  }

  private static List<ParameterSpec> parameters(List<Parameter> parameters) {
    return parameters.stream()
        .filter(each -> name(each).isPresent() && !text(each, "value").isBlank())
        .map(each -> new ParameterSpec(each.getName().strip(), each.getValue(), position(each)))
        .toList();
  }

  private ConditionSpec condition(RemodelCondition condition) {
    ConditionType type = ConditionType.valueOf(condition.getType().name());
    return new ConditionSpec(
        text(condition, "name"),
        type,
        value(condition, "weight", Values::decimal)
            .filter(weight -> type == ConditionType.AND && weight.signum() > 0),
        condition.getVariables().stream().map(this::variable).toList(),
        position(condition));
  }

  private VariableSpec variable(MonitoringVariable variable) {
    return new VariableSpec(
        ids.get(variable),
        name(variable).orElse(ids.get(variable)),
        text(variable, "comparison"),
        parameters(variable.getParameters()),
        Stream.of(
                variable.getSystems().stream().map(each -> source(Role.SYSTEM, each)),
                variable.getModels().stream().map(each -> source(Role.MODEL, each)),
                variable.getInputs().stream().map(each -> source(Role.INPUT, each)))
            .flatMap(Function.identity())
            .toList(),
        position(variable),
        waivers(variable),
        options(variable));
  }

  private static List<WaiverSpec> waivers(EObject element) {
    return Values.list(text(element, "allow")).stream()
        .map(code -> new WaiverSpec(code, text(element, "notes")))
        .toList();
  }

  private static SourceSpec source(Role role, Source source) {
    SourceSpec.Origin origin =
        value(source, "value", Values::number)
            .<SourceSpec.Origin>map(SourceSpec.Literal::new)
            .orElseGet(
                () -> new SourceSpec.Series(text(source, "dataset"), text(source, "series")));
    SourceCopy copy = new SourceCopy(SourceSpec.of(role, origin));
    valid(source).forEach(copy::set);
    return copy.label(text(source, "label")).at(position(source)).toSpec();
  }

  private static Optional<String> name(EObject element) {
    return Optional.of(text(element, "name")).filter(name -> !name.isBlank());
  }

  static String text(EObject element, String attribute) {
    return value(element, attribute, Optional::of).orElse("");
  }

  private static <T> Optional<T> value(
      EObject element, String attribute, Function<String, Optional<T>> parser) {
    return SourceMarkup.text(element, Vocabulary.of(element).attributes().get(attribute))
        .flatMap(parser);
  }
}
