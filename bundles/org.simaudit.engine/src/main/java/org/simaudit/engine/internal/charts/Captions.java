package org.simaudit.engine.internal.charts;

import java.util.Arrays;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Side;
import org.simaudit.model.Role;

/** The words that charts share. */
public final class Captions {
  /** The difference that all charts show, as the figure {@code estimate} does. */
  static final String DIFFERENCE = "System − model";

  private Captions() {}

  /** The scale of what a node compares, named after its first series. */
  public static Scale quantity(Evidence evidence) {
    for (Role role : Role.values()) {
      for (Side side : evidence.sides(role)) {
        if (side.literal().isEmpty()) {
          return Scale.number(side.quantity(), evidence.unit());
        }
      }
    }
    return Scale.number("Value", evidence.unit());
  }

  public static Meaning meaning(Role role) {
    return role == Role.SYSTEM
        ? Meaning.SYSTEM
        : role == Role.MODEL ? Meaning.MODEL : Meaning.DERIVED;
  }

  static String span(double low, double high, Scale scale) {
    String span =
        low == high
            ? Numbers.brief(low)
            : Numbers.apartFrom(low, high) + " to " + Numbers.apartFrom(high, low);
    return Numbers.withUnit(span, scale.unit());
  }

  static String span(double[] values, Scale scale) {
    return span(
        Arrays.stream(values).min().orElseThrow(),
        Arrays.stream(values).max().orElseThrow(),
        scale);
  }
}
