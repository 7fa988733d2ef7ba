package org.simaudit.model.internal;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.model.LoadedPlan;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.CorrectionMethod;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.RemodelCondition;

/**
 * A new plan of one OR condition, put together from plain values by code that knows no EMF.
 * Attributes go by their names in a plan, and one that is empty is left out.
 */
public final class PlanSketch {
  private final Plan plan = PlanFactory.eINSTANCE.createPlan();
  private final RemodelCondition condition = PlanFactory.eINSTANCE.createRemodelCondition();
  private final Map<String, Dataset> datasets = new HashMap<>();
  private final Map<String, Comparison> comparisons = new HashMap<>();

  public PlanSketch(String name, String conditionName) {
    plan.setName(name);
    condition.setName(conditionName);
    condition.setType(ConditionKind.OR);
    plan.getConditions().add(condition);
  }

  public void notes(String text) {
    fill(plan, Map.of("notes", text));
  }

  /** Has the tests share one chance of a false alarm. */
  public void correctByHolm() {
    plan.setCorrection(CorrectionMethod.HOLM);
  }

  public void dataset(String id, Map<String, String> attributes) {
    Dataset dataset = fill(PlanFactory.eINSTANCE.createDataset(), attributes);
    dataset.setId(id);
    datasets.put(id, dataset);
    plan.getDatasets().add(dataset);
  }

  public void comparison(String id, String technique, Map<String, String> parameters) {
    Comparison comparison = PlanFactory.eINSTANCE.createComparison();
    comparison.setId(id);
    comparison.setTechnique(technique);
    parameters.forEach((name, value) -> comparison.getParameters().add(parameter(name, value)));
    comparisons.put(id, comparison);
    plan.getComparisons().add(comparison);
  }

  /** Adds a variable, whose comparison and datasets have been added before. */
  public void variable(
      Map<String, String> attributes, Map<String, String> system, Map<String, String> model) {
    MonitoringVariable variable =
        fill(PlanFactory.eINSTANCE.createMonitoringVariable(), attributes);
    variable.getSystems().add(fill(PlanFactory.eINSTANCE.createSource(), system));
    variable.getModels().add(fill(PlanFactory.eINSTANCE.createSource(), model));
    condition.getVariables().add(variable);
  }

  public String toText() {
    return PlanDocument.of(plan).toText();
  }

  public LoadedPlan loaded() {
    return PlanDocument.of(plan).loaded();
  }

  private static Parameter parameter(String name, String value) {
    Parameter parameter = PlanFactory.eINSTANCE.createParameter();
    parameter.setName(name);
    parameter.setValue(value);
    return parameter;
  }

  private <T extends EObject> T fill(T element, Map<String, String> attributes) {
    attributes.forEach(
        (name, value) -> {
          if (!value.isEmpty()) {
            EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
            element.eSet(feature, resolve(feature, value));
          }
        });
    return element;
  }

  private Object resolve(EStructuralFeature attribute, String value) {
    return switch (attribute.getName()) {
      case "dataset" -> datasets.get(value);
      case "comparison" -> comparisons.get(value);
      default -> EcoreUtil.createFromString((EDataType) attribute.getEType(), value);
    };
  }
}
