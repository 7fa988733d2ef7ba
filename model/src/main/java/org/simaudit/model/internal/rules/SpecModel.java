package org.simaudit.model.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.ConditionType;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.ParameterSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.Position;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.model.internal.xml.AttributeReader;

/**
 * Copies a plan made in code into a model, for the rules to see. What no value of its type can get
 * wrong, such as a dataset's purpose, is left out.
 */
final class SpecModel {
  private static final PlanFactory FACTORY = PlanFactory.eINSTANCE;

  private final Plan plan = FACTORY.createPlan();
  private final List<ModelError> unknown = new ArrayList<>();
  private final AttributeReader reader = new AttributeReader(unknown::add);

  SpecModel(PlanSpec spec) {
    Map<String, String> attributes = new HashMap<>();
    spec.threshold()
        .filter(
            any -> spec.conditions().stream().anyMatch(each -> each.type() == ConditionType.AND))
        .ifPresent(threshold -> attributes.put("threshold", threshold.toString()));
    fill(plan, attributes, Map.of(), spec.position());
    spec.datasets().forEach(this::add);
    spec.comparisons().forEach(this::add);
    spec.conditions().forEach(this::add);
    reader.resolveReferences();
  }

  Plan plan() {
    return plan;
  }

  /** The errors for options that the model has no place for. */
  List<ModelError> unknown() {
    return unknown;
  }

  private void add(DatasetSpec spec) {
    Map<String, String> attributes = Map.of("id", spec.id(), "files", spec.files());
    plan.getDatasets()
        .add(fill(FACTORY.createDataset(), attributes, spec.options(), spec.position()));
  }

  private void add(ComparisonSpec spec) {
    Map<String, String> attributes = Map.of("id", spec.id(), "technique", spec.technique());
    Comparison comparison = fill(FACTORY.createComparison(), attributes, Map.of(), spec.position());
    spec.parameters().forEach(each -> comparison.getParameters().add(parameter(each)));
    plan.getComparisons().add(comparison);
  }

  private Parameter parameter(ParameterSpec spec) {
    Map<String, String> attributes = Map.of("name", spec.name(), "value", spec.value());
    return fill(FACTORY.createParameter(), attributes, Map.of(), spec.position());
  }

  private void add(ConditionSpec spec) {
    Map<String, String> attributes =
        new HashMap<>(Map.of("name", spec.name(), "type", spec.type().name()));
    spec.weight().ifPresent(weight -> attributes.put("weight", weight.toString()));
    RemodelCondition condition =
        fill(FACTORY.createRemodelCondition(), attributes, Map.of(), spec.position());
    spec.variables().forEach(each -> condition.getVariables().add(variable(each)));
    plan.getConditions().add(condition);
  }

  private MonitoringVariable variable(VariableSpec spec) {
    Map<String, String> attributes =
        Map.of("id", spec.id(), "name", spec.name(), "comparison", spec.comparison());
    MonitoringVariable variable =
        fill(FACTORY.createMonitoringVariable(), attributes, spec.options(), spec.position());
    spec.parameters().forEach(each -> variable.getParameters().add(parameter(each)));
    for (SourceSpec source : spec.sources()) {
      List<Source> side =
          switch (source.role()) {
            case SYSTEM -> variable.getSystems();
            case MODEL -> variable.getModels();
            case INPUT -> variable.getInputs();
          };
      Map<String, String> own = SourceText.of(source, Double::toString);
      Map<String, String> options = new HashMap<>(source.options());
      own.putAll(options);
      options.keySet().removeAll(Set.of("from", "to"));
      own.keySet().removeAll(options.keySet());
      side.add(fill(FACTORY.createSource(), own, options, source.position()));
    }
    return variable;
  }

  private <T extends EObject> T fill(
      T element, Map<String, String> attributes, Map<String, String> options, Position position) {
    Map<String, String> all = new HashMap<>(attributes);
    for (String name : new TreeSet<>(options.keySet())) {
      Set<String> known = Specs.optionNames(element.eClass());
      if (known.contains(name)) {
        all.put(name, options.get(name));
      } else {
        String message = "There is no option " + ModelError.quote(name) + ".";
        unknown.add(
            new ModelError("unknown-attribute", message, element, name, position, Optional.empty())
                .suggesting(name, known, "Remove it."));
      }
    }
    reader.read(all, element, position);
    return element;
  }
}
