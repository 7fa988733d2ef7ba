package org.simaudit.stats.internal.distributions;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.Rounding;

/**
 * Finds the few values that make up nearly all of a sample's scatter, and so can hide any
 * difference in it. The long tail of skewed data does not count: it is ordinary on a log scale.
 */
public final class Outliers {
  /** A value this many times sqrt(n) deviations out gives 90% of the sum of squares. */
  private static final double FAR = 3;

  /** The chance that a lognormal sample has a value that counts as far on the log scale. */
  private static final double CHANCE = 0.01;

  private static final int MOST = 10;

  private Outliers() {}

  /** Whether a sample with these figures can have any, which is far quicker to tell. */
  public static boolean arePossible(long count, double furthest, double sumOfSquares) {
    return count > 2 && furthest > 0 && furthest * furthest * most(count) >= 0.6 * sumOfSquares;
  }

  /**
   * The range of the other values, if there are outliers.
   *
   * @param values finite
   * @param scatter a standard deviation that is known to be ordinary, as that of a like sample
   */
  public static Optional<Interval> rest(double[] values, double scatter) {
    if (values.length < 3) {
      return Optional.empty();
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int size = sorted.length;
    double median = sorted[size / 2] / 2 + sorted[(size - 1) / 2] / 2;
    Optional<Interval> found = Optional.empty();
    int low = 0;
    int high = size - 1;
    for (int taken = 0; taken < most(size) && high - low > 1; taken++) {
      boolean top = sorted[high] - median >= median - sorted[low];
      double value = top ? sorted[high--] : sorted[low++];
      double gap = top ? value - sorted[high] : sorted[low] - value;
      if (gap > FAR * Math.sqrt(Math.min(size, MOST)) * scatter
          && gap > sorted[high] - sorted[low]
          && isFar(value, gap, Arrays.copyOfRange(sorted, low, high + 1), size)) {
        found = Optional.of(new Interval(sorted[low], sorted[high]));
      }
    }
    return found;
  }

  private static long most(long count) {
    return Math.min(MOST, Math.max(1, count * 2 / 5));
  }

  private static boolean isFar(double value, double gap, double[] rest, int size) {
    double sd = Descriptive.sd(rest);
    if (gap <= FAR * Math.sqrt(size) * sd || Rounding.isNoise(gap, Math.abs(value))) {
      return false;
    }
    double mean = Descriptive.mean(rest);
    double sign = Math.signum(value - mean);
    if (sign * rest[0] < 0 || sign * rest[rest.length - 1] < 0) {
      return true;
    }
    if (!Rounding.varies(rest)) {
      // Rare events give zeros and a few ones.
      return mean != 0 ? value / mean > FAR : gap > FAR * size;
    }
    double shift = sign > 0 && rest[0] == 0 || sign < 0 && rest[rest.length - 1] == 0 ? sd : 0;
    double[] logs = Arrays.stream(rest).map(x -> Math.log(sign * x + shift)).toArray();
    double error = Descriptive.sd(logs) * Math.sqrt(1 + 1.0 / logs.length);
    // Two or three values show too little of their scatter for the whole of Student's tail.
    double quantile =
        TDistribution.of(Math.max(3, logs.length - 1)).inverseSurvivalProbability(CHANCE / size);
    return Math.log(sign * value + shift) - Descriptive.mean(logs) > quantile * error;
  }
}
