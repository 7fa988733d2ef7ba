package org.simaudit.stats.internal.series;

import java.util.Optional;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;

/**
 * Von Neumann's (1941) test of whether each value resembles the one before it.
 *
 * @param estimate 1 minus the sum of squared steps over twice the sum of squared deviations, which
 *     estimates the correlation of neighbours. For independent normal values it has mean 0 and
 *     variance (n - 2)/(n² - 1), and is close to normal from about 8 values on.
 * @param p the one-sided p-value of independence, against positive correlation
 */
public record SerialCorrelation(double estimate, double p) {
  /** Gives nothing for fewer than three values, or values that do not vary. */
  public static Optional<SerialCorrelation> of(double[] values) {
    if (values.length < 3 || !Rounding.varies(values)) {
      return Optional.empty();
    }
    double[] scaled = Descriptive.scaled(values, Descriptive.scaleOf(values));
    double steps = 0;
    for (int i = 1; i < scaled.length; i++) {
      double step = scaled[i] - scaled[i - 1];
      steps += step * step;
    }
    double n = scaled.length;
    double estimate = 1 - steps / (2 * (n - 1) * Descriptive.variance(scaled));
    double sd = Math.sqrt((n - 2) / (n * n - 1));
    return Optional.of(
        new SerialCorrelation(
            estimate, NormalDistribution.of(0, sd).survivalProbability(estimate)));
  }
}
