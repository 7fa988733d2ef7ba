package org.simaudit.stats.internal.means;

import org.apache.commons.statistics.distribution.TDistribution;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.Require;

/**
 * The difference of two means, whose error follows Student's t. Data without any spread have a
 * standard error of 0: then any difference is certain.
 *
 * @param estimate the first mean minus the second, or 0 where that is rounding
 * @param df the degrees of freedom
 */
public record MeanDifference(
    double first, double second, double estimate, double standardError, double df) {
  /** One estimate, such as a slope, against zero. */
  public static MeanDifference fromZero(double estimate, double standardError, double df) {
    return new MeanDifference(estimate, 0, estimate, standardError, df);
  }

  /**
   * Whether the figures are within the range of a double. If not, the other methods mean nothing.
   */
  public boolean isFinite() {
    return Double.isFinite(estimate) && Double.isFinite(standardError);
  }

  /** The estimate in standard errors. */
  public double statistic() {
    return estimate == 0 ? 0 : estimate / standardError;
  }

  /** The two-sided p-value of no difference. */
  public double p() {
    double t = Math.abs(statistic());
    return Double.isInfinite(t) ? 0 : Math.min(1, 2 * TDistribution.of(df).survivalProbability(t));
  }

  /**
   * The interval that misses the true difference with probability {@code alpha}, between 0 and 1.
   */
  public Interval interval(double alpha) {
    Require.that(alpha > 0 && alpha < 1, "alpha must lie between 0 and 1", alpha);
    double half = standardError == 0 ? 0 : standardError * CriticalT.of(alpha / 2, df);
    return new Interval(estimate - half, estimate + half);
  }

  /** The same comparison with its sides exchanged. */
  public MeanDifference reversed() {
    return new MeanDifference(second, first, 0 - estimate, standardError, df);
  }
}
