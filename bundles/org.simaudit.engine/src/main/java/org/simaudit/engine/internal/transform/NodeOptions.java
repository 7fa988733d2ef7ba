package org.simaudit.engine.internal.transform;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.model.VariableSpec;

/**
 * What a variable asks of its pairs.
 *
 * @param when keeps the pairs for which it is true
 * @param modulo the length of the circle on which the values lie
 * @param commonSpan whether both sides keep only what both cover
 * @param calendar which stamps belong to the node's group, if that has a word of the calendar
 */
public record NodeOptions(
    Optional<Expression> when,
    OptionalDouble modulo,
    boolean commonSpan,
    Optional<DoublePredicate> calendar) {
  /** Leaves all pairs as they are. */
  public static final NodeOptions NONE =
      new NodeOptions(Optional.empty(), OptionalDouble.empty(), false, Optional.empty());

  /** Those of a variable that has no error. */
  public static NodeOptions of(VariableSpec variable) {
    Map<String, String> set = variable.options();
    return set.isEmpty()
        ? NONE
        : new NodeOptions(
            Optional.ofNullable(set.get("when")).map(Expression::parse),
            Stream.ofNullable(set.get("modulo"))
                .mapToDouble(text -> Double.parseDouble(text.strip()))
                .findFirst(),
            "common".equals(set.get("span")),
            Optional.empty());
  }

  /** The same, for the stamps of one group. */
  public NodeOptions within(DoublePredicate stamps) {
    return new NodeOptions(when, modulo, commonSpan, Optional.of(stamps));
  }
}
