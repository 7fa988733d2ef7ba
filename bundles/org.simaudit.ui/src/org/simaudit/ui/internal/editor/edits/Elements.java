package org.simaudit.ui.internal.editor.edits;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.ecore.Source;

/** Questions on the conditions and variables of a plan. */
public final class Elements {
  private Elements() {}

  /** An attribute's value, which EMF gives as null if it is not set. */
  public static String text(String attribute) {
    return Objects.toString(attribute, "");
  }

  /** The variables among the elements, and those of the conditions among them. */
  public static List<MonitoringVariable> variables(Collection<? extends EObject> elements) {
    return elements.stream()
        .flatMap(
            element ->
                element instanceof RemodelCondition condition
                    ? condition.getVariables().stream()
                    : only(MonitoringVariable.class, List.of(element)).stream())
        .distinct()
        .toList();
  }

  /** The plan's first variable with this id. */
  public static Optional<MonitoringVariable> variable(Plan plan, String id) {
    return variables(plan.getConditions()).stream()
        .filter(each -> id.equals(each.getId()))
        .findFirst();
  }

  /** The sources of a variable, in every role. */
  public static List<Source> sources(MonitoringVariable variable) {
    return only(Source.class, variable.eContents());
  }

  /** The items of one type. */
  public static <T> List<T> only(Class<T> type, Collection<?> items) {
    return items.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The chosen elements in the plan's order, less the variables whose condition is chosen too. */
  static List<EObject> outermost(Plan plan, Collection<? extends EObject> elements) {
    Set<EObject> chosen = new HashSet<>(elements);
    return plan.getConditions().stream()
        .<EObject>flatMap(
            condition ->
                chosen.contains(condition)
                    ? Stream.of(condition)
                    : condition.getVariables().stream().filter(chosen::contains))
        .toList();
  }

  /** The element if it is a condition, or else the condition that holds it. */
  public static RemodelCondition conditionOf(EObject element) {
    return element instanceof RemodelCondition condition
        ? condition
        : conditionOf(element.eContainer());
  }

  /** What a command's label calls the elements, such as "Variable" or "3 Conditions". */
  static String noun(Collection<? extends EObject> elements) {
    int conditions = only(RemodelCondition.class, elements).size();
    String noun =
        conditions == 0 ? "Variable" : conditions == elements.size() ? "Condition" : "Element";
    return elements.size() == 1 ? noun : elements.size() + " " + noun + "s";
  }
}
