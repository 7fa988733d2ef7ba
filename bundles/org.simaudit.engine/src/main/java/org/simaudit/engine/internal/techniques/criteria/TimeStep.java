package org.simaudit.engine.internal.techniques.criteria;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.technique.Pairs;

/** How far apart in time the pairs are, on which the limits of some criteria depend. */
final class TimeStep {

  private TimeStep() {}

  /** The shortest step forward, in minutes, if the axis is known to be a time. */
  static OptionalDouble minutes(Pairs pairs) {
    OptionalDouble seconds = AxisText.seconds(pairs.axis());
    if (seconds.isEmpty()) {
      return OptionalDouble.empty();
    }
    double[] at = pairs.at();
    double scale = seconds.getAsDouble() / 60;
    return IntStream.range(1, at.length)
        .mapToDouble(i -> (at[i] - at[i - 1]) * scale)
        .filter(step -> step > 0)
        .min();
  }
}
