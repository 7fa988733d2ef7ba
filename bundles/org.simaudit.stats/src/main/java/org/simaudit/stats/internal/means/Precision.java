package org.simaudit.stats.internal.means;

import java.util.function.LongPredicate;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * How well n independent runs determine their mean: to within q s / sqrt(n), where q is Student's
 * quantile up to 30 runs and the normal one above, or 1 / sqrt(alpha) by Chebyshev's inequality.
 */
public record Precision(double sd, double alpha, boolean chebyshev) {
  /** Counts of runs are given up to this. */
  public static final long MOST_RUNS = 1_000_000_000;

  private static final int MOST_FOR_STUDENT = 30;

  public double halfWidth(long runs) {
    return quantile(runs) * sd / Math.sqrt(runs);
  }

  /** The relative half-width of the variance of normal runs: z sqrt(2 / (n - 1)). */
  public double ofVariance(long runs) {
    return normalQuantile() * Math.sqrt(2.0 / (runs - 1));
  }

  /** The fewest runs, from {@code least} on, that meet a demand which more runs meet too. */
  public static long fewest(long least, LongPredicate enough) {
    long low = least;
    long high = MOST_RUNS;
    while (low < high) {
      long middle = (low + high) / 2;
      if (enough.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private double quantile(long runs) {
    if (chebyshev) {
      return 1 / Math.sqrt(alpha);
    }
    return runs <= MOST_FOR_STUDENT
        ? TDistribution.of(runs - 1).inverseSurvivalProbability(alpha / 2)
        : normalQuantile();
  }

  private double normalQuantile() {
    return NormalDistribution.of(0, 1).inverseSurvivalProbability(alpha / 2);
  }
}
