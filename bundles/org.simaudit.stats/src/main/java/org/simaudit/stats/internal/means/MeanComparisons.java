package org.simaudit.stats.internal.means;

import java.util.Optional;
import org.apache.commons.statistics.inference.TTest;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;

/**
 * The t procedures for a difference of means, x minus y. All assume finite, independent values
 * whose means are about normal. Each gives nothing if a sample has fewer than two values.
 */
public final class MeanComparisons {
  private MeanComparisons() {}

  /** Welch (1947): the error is sqrt(sx²/n + sy²/m), on Satterthwaite's degrees of freedom. */
  public static Optional<MeanDifference> welch(double[] x, double[] y) {
    if (x.length < 2 || y.length < 2) {
      return Optional.empty();
    }
    double sdX = Descriptive.sd(x);
    double sdY = Descriptive.sd(y);
    double error = Math.hypot(sdX / Math.sqrt(x.length), sdY / Math.sqrt(y.length));
    return Optional.of(between(x, y, error, satterthwaite(sdX, x.length, sdY, y.length)));
  }

  /** A sample against an exact value: the error is s/sqrt(n), on n - 1 degrees of freedom. */
  public static Optional<MeanDifference> oneSample(double[] x, double y) {
    if (x.length < 2) {
      return Optional.empty();
    }
    return Optional.of(between(x, new double[] {y}, standardError(x), x.length - 1));
  }

  /**
   * The one-sample procedure on the differences of pairs.
   *
   * @throws IllegalArgumentException if the lengths differ
   */
  public static Optional<MeanDifference> paired(double[] x, double[] y) {
    double[] differences = Rounding.differences(x, y);
    if (differences.length < 2) {
      return Optional.empty();
    }
    return Optional.of(
        new MeanDifference(
            Descriptive.mean(x),
            Descriptive.mean(y),
            Descriptive.mean(differences),
            standardError(differences),
            x.length - 1));
  }

  /**
   * One value against a sample of its like: the error is s·sqrt(1 + 1/n), on n - 1 degrees of
   * freedom. The values themselves must be about normal, not just their mean.
   */
  public static Optional<MeanDifference> prediction(double x, double[] y) {
    if (y.length < 2) {
      return Optional.empty();
    }
    double error = Descriptive.sd(y) * Math.sqrt(1 + 1.0 / y.length);
    return Optional.of(between(new double[] {x}, y, error, y.length - 1));
  }

  private static MeanDifference between(double[] x, double[] y, double error, double df) {
    double first = Descriptive.mean(x);
    double second = Descriptive.mean(y);
    double magnitude = Math.max(Descriptive.magnitude(x), Descriptive.magnitude(y));
    return new MeanDifference(
        first, second, Rounding.difference(first, second, magnitude), error, df);
  }

  private static double standardError(double[] values) {
    return Descriptive.sd(values) / Math.sqrt(values.length);
  }

  // Only the ratio of the spreads matters, and their fourth powers would leave the range.
  static double satterthwaite(double sdX, int n, double sdY, int m) {
    double larger = Math.max(sdX, sdY);
    if (larger == 0 || !Double.isFinite(larger)) {
      return n + m - 2.0;
    }
    double x = sdX / larger;
    double y = sdY / larger;
    return TTest.withDefaults().test(0, x * x, n, 0, y * y, m).getDegreesOfFreedom();
  }
}
