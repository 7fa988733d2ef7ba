package org.simaudit.stats.internal.means;

import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.TDistribution;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.Rounding;

/**
 * Schuirmann's (1987) two one-sided t tests of whether a difference lies within ± margin.
 *
 * @param alpha of each test, below 0.5
 */
public record Equivalence(MeanDifference difference, double margin, double alpha) {
  private static final double POWER = 0.8;

  /** Beyond this multiple of the data, a count is of no use to anybody. */
  private static final double MOST_GROWTH = 1e6;

  private static final int HALVINGS = 30;

  /** The interval at 1 - 2·alpha, whose ends are the two tests. */
  public Interval interval() {
    return difference.interval(2 * alpha);
  }

  /** Whether the interval lies within the margin, its ends included. */
  public boolean isInside() {
    Interval interval = interval();
    return !exceeds(interval.high()) && !exceeds(-interval.low());
  }

  /** Whether the interval lies wholly beyond the margin. */
  public boolean isOutside() {
    Interval interval = interval();
    return exceeds(interval.low()) || exceeds(-interval.high());
  }

  /** The larger of the two p-values: small if the difference is within the margin. */
  public double p() {
    if (difference.standardError() == 0) {
      return isInside() ? 0 : 1;
    }
    double room = margin - Math.abs(difference.estimate());
    return TDistribution.of(difference.df()).survivalProbability(room / difference.standardError());
  }

  /**
   * By what factor both samples must grow for the interval to clear the nearer end of the margin
   * four times in five, if the estimate is the truth. Nothing if it lies at that end.
   */
  public OptionalDouble growthNeeded() {
    if (margin == 0 && difference.estimate() == 0 || !settles(MOST_GROWTH)) {
      return OptionalDouble.empty();
    }
    double low = 1;
    double high = MOST_GROWTH;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = Math.sqrt(low * high);
      if (settles(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return OptionalDouble.of(high);
  }

  // Near zero, both ends of the margin are in reach, and the chances of crossing them add up.
  private boolean settles(double growth) {
    TDistribution t = TDistribution.of((difference.df() + 1) * growth - 1);
    double error = difference.standardError() / Math.sqrt(growth);
    double critical = t.inverseSurvivalProbability(alpha);
    double gap = Math.abs(difference.estimate());
    double near = t.survivalProbability(Math.abs(margin - gap) / error - critical);
    double far = gap < margin ? t.survivalProbability((margin + gap) / error - critical) : 0;
    return near + far <= 1 - POWER;
  }

  private boolean exceeds(double end) {
    double magnitude = Math.max(Math.abs(difference.first()), Math.abs(difference.second()));
    return Rounding.difference(end, margin, magnitude) > 0;
  }
}
