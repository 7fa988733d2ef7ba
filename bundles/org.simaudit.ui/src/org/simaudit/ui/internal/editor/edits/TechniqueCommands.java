package org.simaudit.ui.internal.editor.edits;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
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
                        edit,
                        variable.getParameters(),
                        carried(
                            variable,
                            Techniques.of(variable),
                            known,
                            "own",
                            values(variable.getParameters()))));
            edit.set(variable, PlanPackage.Literals.MONITORING_VARIABLE__COMPARISON, comparison);
          }
          edit.selects(variables, variables);
        });
  }

  /** Changes a comparison's technique, and with it the settings of the variables that use it. */
  public static Command setTechnique(
      Comparison comparison, List<MonitoringVariable> users, Declaration technique) {
    return new Edit(
        "Change Technique",
        edit -> {
          Optional<Declaration> before = Techniques.of(comparison);
          BiConsumer<EObject, EList<Parameter>> carry =
              (owner, own) ->
                  override(edit, own, carried(owner, before, technique, "own", values(own)));
          carry.accept(comparison, comparison.getParameters());
          users.forEach(user -> carry.accept(user, user.getParameters()));
          edit.set(comparison, PlanPackage.Literals.COMPARISON__TECHNIQUE, technique.id());
        });
  }

  private static void switchOne(
      Edit edit, MonitoringVariable variable, Declaration technique, Map<String, String> given) {
    Map<String, String> wanted =
        carried(variable, Techniques.of(variable), technique, "all", settings(variable));
    wanted.putAll(given);
    Plan plan = (Plan) EcoreUtil.getRootContainer(variable);
    Comparison comparison =
        Optional.ofNullable(variable.getComparison())
            .filter(own -> technique.id().equals(own.getTechnique()))
            .or(() -> fitting(plan, technique, wanted))
            .orElseGet(() -> addComparison(edit, plan, technique.id(), wanted));
    Optional<Comparison> before = Optional.ofNullable(variable.getComparison());
    edit.set(variable, PlanPackage.Literals.MONITORING_VARIABLE__COMPARISON, comparison);
    before
        .filter(old -> isLeftOver(plan, old))
        .ifPresent(old -> edit.remove(plan.getComparisons(), List.of(old)));
    wanted.entrySet().removeAll(values(comparison.getParameters()).entrySet());
    override(edit, variable.getParameters(), wanted);
  }

  /** Whether it says no more than the editor made it say, and has lost its last variable. */
  private static boolean isLeftOver(Plan plan, Comparison comparison) {
    return Objects.equals(comparison.getId(), comparison.getTechnique())
        && comparison.getParameters().isEmpty()
        && comparison.getNotes() == null
        && Elements.variables(plan.getConditions()).stream()
            .noneMatch(each -> each.getComparison() == comparison);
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

  /** Leaves just these settings. Those that stay keep their notes. */
  private static void override(Edit edit, EList<Parameter> settings, Map<String, String> wanted) {
    Map<String, String> missing = new LinkedHashMap<>(wanted);
    for (Parameter own : List.copyOf(settings)) {
      String value = missing.remove(own.getName());
      if (value == null) {
        edit.remove(settings, List.of(own));
      } else if (!value.equals(own.getValue())) {
        edit.set(own, PlanPackage.Literals.PARAMETER__VALUE, value);
      }
    }
    missing.forEach((name, value) -> edit.append(settings, parameter(name, value)));
  }

  private static Map<String, String> settings(MonitoringVariable variable) {
    Map<String, String> settings = new LinkedHashMap<>();
    if (variable.getComparison() != null) {
      settings.putAll(values(variable.getComparison().getParameters()));
    }
    settings.putAll(values(variable.getParameters()));
    return settings;
  }

  /** The settings that carry over, and of the others those that it last had with that technique. */
  private static Map<String, String> carried(
      EObject owner,
      Optional<Declaration> before,
      Declaration technique,
      String scope,
      Map<String, String> settings) {
    before.ifPresent(old -> SetAside.keep(owner, scope + " " + old.id(), settings));
    Declaration common = Techniques.inCommon(before, technique);
    Map<String, String> carried = new LinkedHashMap<>(settings);
    carried.keySet().removeIf(name -> common.parameter(name).isEmpty());
    SetAside.of(owner, scope + " " + technique.id())
        .forEach(
            (name, value) -> {
              if (common.parameter(name).isEmpty() && technique.parameter(name).isPresent()) {
                carried.put(name, value);
              }
            });
    return carried;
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
