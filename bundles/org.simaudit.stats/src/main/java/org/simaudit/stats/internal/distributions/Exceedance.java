package org.simaudit.stats.internal.distributions;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.simaudit.stats.internal.Interval;

/** The chance of an event in independent trials. */
public final class Exceedance {
  private static final int MOST_TRIALS = 1 << 29;

  private Exceedance() {}

  /** The two-sided interval of Clopper and Pearson (1934). */
  public static Interval interval(double events, int trials, double alpha) {
    double others = trials - events;
    return new Interval(
        events == 0
            ? 0
            : BetaDistribution.of(events, others + 1).inverseCumulativeProbability(alpha / 2),
        others == 0
            ? 1
            : BetaDistribution.of(events + 1, others).inverseSurvivalProbability(alpha / 2));
  }

  /** The trials at which the interval of this share leaves the limit out; infinite if too many. */
  public static double needed(double share, double limit, double alpha) {
    if (!decides(share, MOST_TRIALS, limit, alpha)) {
      return Double.POSITIVE_INFINITY;
    }
    int low = 0;
    int high = MOST_TRIALS;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (decides(share, middle, limit, alpha)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private static boolean decides(double share, int trials, double limit, double alpha) {
    double events = share * trials;
    return share < limit
        ? BetaDistribution.of(events + 1, trials - events).survivalProbability(limit) < alpha / 2
        : BetaDistribution.of(events, trials - events + 1).cumulativeProbability(limit) < alpha / 2;
  }
}
