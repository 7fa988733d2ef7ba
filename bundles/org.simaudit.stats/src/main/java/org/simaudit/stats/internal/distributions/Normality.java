package org.simaudit.stats.internal.distributions;

import java.util.Optional;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;

/**
 * How far the shape of independent values is from normal.
 *
 * @param skewness the third moment over the second to the power 1.5
 * @param kurtosis the fourth moment over the square of the second, minus 3
 * @param skewnessP two-sided, by D'Agostino's (1970) transformation
 * @param kurtosisP one-sided against heavy tails, by Anscombe and Glynn's (1983)
 */
public record Normality(double skewness, double kurtosis, double skewnessP, double kurtosisP) {
  /** The fewest values whose shape can be judged. */
  public static final int FEWEST = 8;

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** Gives nothing for fewer than eight values, or values that do not vary. */
  public static Optional<Normality> of(double[] values) {
    if (values.length < FEWEST || !Rounding.varies(values)) {
      return Optional.empty();
    }
    double[] scaled = Descriptive.scaled(values, Descriptive.scaleOf(values));
    double mean = Descriptive.mean(scaled);
    double n = values.length;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (double value : scaled) {
      double square = (value - mean) * (value - mean);
      second += square;
      third += square * (value - mean);
      fourth += square * square;
    }
    double skewness = Math.sqrt(n) * third / Math.pow(second, 1.5);
    double kurtosis = n * fourth / (second * second);
    return Optional.of(
        new Normality(
            skewness,
            kurtosis - 3,
            2 * NORMAL.survivalProbability(skewnessScore(Math.abs(skewness), n)),
            NORMAL.survivalProbability(kurtosisScore(kurtosis, n))));
  }

  private static double skewnessScore(double skewness, double n) {
    double y = skewness * Math.sqrt((n + 1) * (n + 3) / (6 * (n - 2)));
    double beta =
        3 * (n * n + 27 * n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9));
    double w2 = Math.sqrt(2 * (beta - 1)) - 1;
    double u = y * Math.sqrt((w2 - 1) / 2);
    return Math.log(u + Math.hypot(u, 1)) / Math.sqrt(Math.log(w2) / 2);
  }

  private static double kurtosisScore(double kurtosis, double n) {
    double variance = 24 * n * (n - 2) * (n - 3) / ((n + 1) * (n + 1) * (n + 3) * (n + 5));
    double x = (kurtosis - 3 * (n - 1) / (n + 1)) / Math.sqrt(variance);
    double skew =
        6
            * (n * n - 5 * n + 2)
            / ((n + 7) * (n + 9))
            * Math.sqrt(6 * (n + 3) * (n + 5) / (n * (n - 2) * (n - 3)));
    double a = 6 + 8 / skew * (2 / skew + Math.hypot(1, 2 / skew));
    double base = 1 + x * Math.sqrt(2 / (a - 4));
    // Very light tails lie beyond the range of the transformation.
    return base <= 0
        ? Double.NEGATIVE_INFINITY
        : (1 - 2 / (9 * a) - Math.cbrt((1 - 2 / a) / base)) / Math.sqrt(2 / (9 * a));
  }
}
