package org.simaudit.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A remodelling condition. Only an AND condition has a weight. */
public record ConditionSpec(
    String name,
    ConditionType type,
    Optional<BigDecimal> weight,
    List<VariableSpec> variables,
    Position position) {
  public ConditionSpec {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(weight, "weight");
    Objects.requireNonNull(position, "position");
    variables = List.copyOf(variables);
  }

  /** A condition that any failing variable meets. */
  public static ConditionSpec or(String name, VariableSpec... variables) {
    return new ConditionSpec(
        name, ConditionType.OR, Optional.empty(), List.of(variables), Position.NONE);
  }

  /** A condition whose failing nodes each add this weight. */
  public static ConditionSpec and(String name, double weight, VariableSpec... variables) {
    return new ConditionSpec(
        name,
        ConditionType.AND,
        Optional.of(BigDecimal.valueOf(weight)),
        List.of(variables),
        Position.NONE);
  }
}
