package org.simaudit.stats.internal.resampling;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.means.Detectable;
import org.simaudit.stats.internal.means.MeanDifference;

/**
 * Tukey's (1958) pseudo-values: n times a statistic, less n - 1 times that statistic without one
 * value. They can be treated as independent values whose mean is the statistic, less its bias. Each
 * method takes at least three finite values, and linear time.
 */
public final class Jackknife {
  /** If a value leaves less than this share of the squares, subtraction has lost the rest. */
  private static final double DOMINATED = 1e-4;

  private Jackknife() {}

  /** Those of the standard deviation. */
  public static double[] ofSd(double[] values) {
    Require.atLeast(3, values);
    return Rounding.varies(values)
        ? pseudoValues(Descriptive.sd(values), sdsWithoutEach(values))
        : new double[values.length];
  }

  /**
   * Those of the standard deviation over the absolute mean, or nothing if the mean is zero or
   * leaving out one value takes it to zero or beyond.
   */
  public static Optional<double[]> ofCv(double[] values) {
    Require.atLeast(3, values);
    double mean = Descriptive.mean(values);
    double magnitude = Descriptive.magnitude(values);
    boolean varies = Rounding.varies(values);
    double[] without = varies ? sdsWithoutEach(values) : new double[values.length];
    for (int i = 0; i < values.length; i++) {
      double rest = Math.signum(mean) * (mean - (values[i] - mean) / (values.length - 1));
      if (rest <= 0 || Rounding.isNoise(rest, magnitude)) {
        return Optional.empty();
      }
      without[i] /= rest;
    }
    return Optional.of(pseudoValues(varies ? Descriptive.sd(values) / Math.abs(mean) : 0, without));
  }

  /**
   * By how much the larger of two scatters must exceed the other to be caught 80% of the time;
   * infinite if nothing is enough. The error of a scatter grows in step with it, so this solves (k
   * - 1) = c·sqrt(k²/(n-1) + 1/(m-1)) for the factor k, with n the smaller size.
   *
   * @param observed Welch's comparison of pseudo-values, which average above zero
   */
  public static double detectable(MeanDifference observed, int n, int m, double alpha) {
    double level = (observed.first() + observed.second()) / 2;
    double fewer = Math.min(n, m) - 1.0;
    double more = Math.max(n, m) - 1.0;
    double error = observed.standardError() / level * Detectable.inErrors(alpha, observed.df());
    double a = error * error * more / (fewer + more);
    double b = error * error - a;
    return a >= 1
        ? Double.POSITIVE_INFINITY
        : level * ((1 + Math.sqrt(1 - (1 - a) * (1 - b))) / (1 - a) - 1);
  }

  private static double[] pseudoValues(double whole, double[] without) {
    return Arrays.stream(without)
        .map(part -> whole + (without.length - 1) * (whole - part))
        .toArray();
  }

  private static double[] sdsWithoutEach(double[] values) {
    double n = values.length;
    // Centring first keeps the rounding of a large mean out of the deviations.
    double centre = Descriptive.mean(values);
    double[] centred = Arrays.stream(values).map(value -> value - centre).toArray();
    double mean = Descriptive.mean(centred);
    double sd = Descriptive.sd(values);
    double[] sds = new double[values.length];
    for (int i = 0; i < sds.length; i++) {
      double z = (centred[i] - mean) / sd;
      double left = 1 - z * z * n / ((n - 1) * (n - 1));
      sds[i] = left < DOMINATED ? sdWithout(values, i) : sd * Math.sqrt(left * (n - 1) / (n - 2));
    }
    return sds;
  }

  private static double sdWithout(double[] values, int omitted) {
    return Descriptive.sd(
        IntStream.range(0, values.length)
            .filter(i -> i != omitted)
            .mapToDouble(i -> values[i])
            .toArray());
  }
}
