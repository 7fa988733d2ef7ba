package org.simaudit.stats.internal.means;

import java.util.Optional;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.Sum;

/** Variants of the t procedures of {@link MeanComparisons}, for x minus y. */
public final class MeanVariants {
  private MeanVariants() {}

  /**
   * Student's: the error is s·sqrt(1/n + 1/m), with s² the pooled variance, on n + m - 2 degrees of
   * freedom. It assumes equal variances, and gives nothing if a sample has fewer than two values.
   */
  public static Optional<MeanDifference> pooled(double[] x, double[] y) {
    return MeanComparisons.welch(x, y)
        .map(
            welch -> {
              double df = x.length + y.length - 2.0;
              double sd =
                  Math.hypot(
                      Descriptive.sd(x) * Math.sqrt((x.length - 1) / df),
                      Descriptive.sd(y) * Math.sqrt((y.length - 1) / df));
              double error = sd * Math.sqrt(1.0 / x.length + 1.0 / y.length);
              return new MeanDifference(welch.first(), welch.second(), welch.estimate(), error, df);
            });
  }

  /**
   * Johnson's (1978) interval for skewed differences of pairs: the paired one, moved by
   * m3/(6·s²·n), with m3 the unbiased third central moment. It gives nothing for fewer than three
   * pairs.
   */
  public static Optional<MeanDifference> johnson(double[] x, double[] y) {
    return MeanComparisons.paired(x, y)
        .filter(paired -> x.length >= 3)
        .map(
            paired ->
                new MeanDifference(
                    paired.first(),
                    paired.second(),
                    paired.estimate() + skewShift(Rounding.differences(x, y), paired),
                    paired.standardError(),
                    paired.df()));
  }

  private static double skewShift(double[] differences, MeanDifference paired) {
    if (paired.standardError() == 0) {
      return 0;
    }
    double n = differences.length;
    double sd = paired.standardError() * Math.sqrt(n);
    Sum cubes = new Sum();
    for (double difference : differences) {
      double z = (difference - paired.estimate()) / sd;
      cubes.add(z * z * z);
    }
    return sd * (cubes.total() / (6 * (n - 1) * (n - 2)));
  }
}
