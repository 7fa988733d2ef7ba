package org.simaudit.ui.internal.editor.edits;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.PlanPackage;

/** Commands that change how variables are compared, and leave all other variables as they are. */
public final class TechniqueCommands {
  private TechniqueCommands() {}

  /**
   * Gives a variable a technique, by a comparison that fits or a new one. Its settings stay as far
   * as the technique takes them.
   *
   * @param parameters settings that go before those which it has
   */
  public static Command switchTo(
      MonitoringVariable variable, Declaration technique, Map<String, String> parameters) {

    return new Edit("Change Technique", edit -> switchOne(edit, variable, technique, parameters));
  }

  /** Gives each variable the technique, as {@link #switchTo} does. */
  public static Command switchAll(List<MonitoringVariable> variables, Declaration technique) {
    return new Edit(
        "Change Technique of " + Elements.noun(variables),
        edit -> {
          variables.forEach(variable -> switchOne(edit, variable, technique, Map.of()));
          edit.selects(variables, variables);
        });
  }

  /**
   * Makes the variables share a comparison. Each keeps those of its own settings that it takes.
   *
   * @param technique the comparison's, if it is known
   */
  public static Command share(
      List<MonitoringVariable> variables, Comparison comparison, Optional<Declaration> technique) {
    return new Edit(
        "Change Comparison of " + Elements.noun(variables),
        edit -> {
          for (MonitoringVariable variable : variables) {
            technique.ifPresent(
                known ->
                    override(
                        edit, variable, taken(variable, known, values(variable.getParameters()))));
            edit.set(variable, PlanPackage.Literals.MONITORING_VARIABLE__COMPARISON, comparison);
          }
          edit.selects(variables, variables);
        });
  }

  private static void switchOne(
      Edit edit, MonitoringVariable variable, Declaration technique, Map<String, String> given) {
    Map<String, String> wanted = taken(variable, technique, settings(variable));
    wanted.putAll(given);
    Plan plan = (Plan) EcoreUtil.getRootContainer(variable);
    Comparison comparison =
        Optional.ofNullable(variable.getComparison())
            .filter(own -> technique.id().equals(own.getTechnique()))
            .or(() -> fitting(plan, technique, wanted))
            .orElseGet(() -> addComparison(edit, plan, technique.id(), wanted));
    edit.set(variable, PlanPackage.Literals.MONITORING_VARIABLE__COMPARISON, comparison);
    wanted.entrySet().removeAll(values(comparison.getParameters()).entrySet());
    override(edit, variable, wanted);
  }

  // One with a further setting does not fit: that could widen a tolerance unseen.
  private static Optional<Comparison> fitting(
      Plan plan, Declaration technique, Map<String, String> wanted) {
    return plan.getComparisons().stream()
        .filter(each -> technique.id().equals(each.getTechnique()))
        .filter(each -> wanted.entrySet().containsAll(values(each.getParameters()).entrySet()))
        .max(Comparator.comparingInt(each -> each.getParameters().size()));
  }

  static Comparison addComparison(
      Edit edit, Plan plan, String technique, Map<String, String> parameters) {
    Comparison comparison = PlanFactory.eINSTANCE.createComparison();
    comparison.setId(FreeIds.fresh(plan, technique));
    comparison.setTechnique(technique);
    parameters.forEach((name, value) -> comparison.getParameters().add(parameter(name, value)));
    edit.append(plan.getComparisons(), comparison);
    return comparison;
  }

  /** Leaves the variable just these settings of its own. Those that stay keep their notes. */
  private static void override(Edit edit, MonitoringVariable variable, Map<String, String> wanted) {
    Map<String, String> missing = new LinkedHashMap<>(wanted);
    for (Parameter own : List.copyOf(variable.getParameters())) {
      String value = missing.remove(own.getName());
      if (value == null) {
        edit.remove(variable.getParameters(), List.of(own));
      } else if (!value.equals(own.getValue())) {
        edit.set(own, PlanPackage.Literals.PARAMETER__VALUE, value);
      }
    }
    missing.forEach((name, value) -> edit.append(variable.getParameters(), parameter(name, value)));
  }

  private static Map<String, String> settings(MonitoringVariable variable) {
    Map<String, String> settings = new LinkedHashMap<>();
    if (variable.getComparison() != null) {
      settings.putAll(values(variable.getComparison().getParameters()));
    }
    settings.putAll(values(variable.getParameters()));
    return settings;
  }

  private static Map<String, String> taken(
      MonitoringVariable variable, Declaration technique, Map<String, String> settings) {
    Declaration common = Techniques.inCommon(Techniques.of(variable), technique);
    Map<String, String> taken = new LinkedHashMap<>(settings);
    taken.keySet().removeIf(name -> common.parameter(name).isEmpty());
    return taken;
  }

  static Map<String, String> values(List<Parameter> parameters) {
    Map<String, String> values = new LinkedHashMap<>();
    parameters.forEach(
        each -> values.put(Elements.text(each.getName()), Elements.text(each.getValue())));
    return values;
  }

  private static Parameter parameter(String name, String value) {
    Parameter parameter = PlanFactory.eINSTANCE.createParameter();
    parameter.setName(name);
    parameter.setValue(value);
    return parameter;
  }
}
