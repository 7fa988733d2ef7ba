package org.simaudit.stats.internal.distributions;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.distribution.FDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.means.OneWayAnova;

/**
 * A two-sided test that two samples of at least two independent values scatter alike.
 *
 * @param statistic follows F on {@code df} and {@code dfDenominator} if they do
 */
public record SpreadComparison(double statistic, int df, int dfDenominator, double p) {
  /** The ratio of the variances, x over y. It relies on normal values, however many there are. */
  public static SpreadComparison varianceRatio(double[] x, double[] y) {
    double ratio = Rounding.difference(sd(x), sd(y)) == 0 ? 1 : Math.pow(sd(x) / sd(y), 2);
    FDistribution f = FDistribution.of(x.length - 1, y.length - 1);
    double tail = Math.min(f.cumulativeProbability(ratio), f.survivalProbability(ratio));
    return new SpreadComparison(ratio, x.length - 1, y.length - 1, Math.min(1, 2 * tail));
  }

  /** Brown and Forsythe (1974): the analysis of variance of the distances from each median. */
  public static SpreadComparison brownForsythe(double[] x, double[] y) {
    double scale = Math.max(Descriptive.scaleOf(x), Descriptive.scaleOf(y));
    double[] first = distances(Descriptive.scaled(x, scale));
    double[] second = distances(Descriptive.scaled(y, scale));
    if (Rounding.difference(Descriptive.mean(first), Descriptive.mean(second), 1) == 0) {
      return new SpreadComparison(0, 1, x.length + y.length - 2, 1);
    }
    OneWayAnova anova = OneWayAnova.of(List.of(first, second));
    return new SpreadComparison(anova.statistic(), 1, anova.dfWithin(), anova.p());
  }

  /** The standard deviation, or 0 where that is rounding. */
  public static double sd(double[] values) {
    return Rounding.varies(values) ? Descriptive.sd(values) : 0;
  }

  /** How far each value lies from the median. */
  public static double[] distances(double[] values) {
    double median = Median.withDefaults().withCopy(true).evaluate(values);
    return Arrays.stream(values).map(value -> Math.abs(value - median)).toArray();
  }
}
