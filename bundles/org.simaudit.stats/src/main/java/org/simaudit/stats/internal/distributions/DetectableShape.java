package org.simaudit.stats.internal.distributions;

import java.util.function.DoublePredicate;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.means.Detectable;

/** What tests of spread, of distributions and of several means catch 80% of the time. */
public final class DetectableShape {
  private static final double POWER = 0.8;

  /** The standard deviation over the mean of a normal value's distance from its median. */
  private static final double NORMAL_VARIATION = Math.sqrt(Math.PI / 2 - 1);

  /** With this denominator, F is chi-square to more digits than matter. */
  private static final double MANY = 1e5;

  private static final double HOPELESS = 1e9;

  private DetectableShape() {}

  /** The ratio of standard deviations, either way round, for the F test. It is exact. */
  public static double varianceRatio(double alpha, int n, int m) {
    return Math.sqrt(Math.max(ratioOfVariances(alpha, n, m), ratioOfVariances(alpha, m, n)));
  }

  /**
   * The ratio of spreads, either way round, for Brown and Forsythe's test. That is Student's test
   * on the distances, whose scatter grows with their mean; so no ratio may be enough.
   */
  public static double brownForsythe(double alpha, double[] x, double[] y) {
    int n = x.length;
    int m = y.length;
    double observed = Math.sqrt((n * squaredVariation(x) + m * squaredVariation(y)) / (n + m));
    double variation = Math.max(NORMAL_VARIATION, observed);
    double t = TDistribution.of(n + m - 2.0).inverseSurvivalProbability(alpha / 2);
    return 1
        + least(
            excess ->
                excess
                    >= variation
                        * Math.max(margin(1 + excess, t, n, m), margin(1 + excess, t, m, n)));
  }

  /**
   * The gap between distribution functions for the Kolmogorov-Smirnov test, wherever it lies:
   * Massey's (1950) bound, which looks at that one place alone.
   */
  public static double smirnov(double alpha, int n, int m) {
    return Math.min(
        1, (Math.sqrt(-Math.log(alpha / 2) / 2) + Detectable.Z_POWER / 2) * error(n, m));
  }

  /**
   * The share of values in other bins for the chi-square test, whichever bins those are: a share s
   * gives a noncentrality of at least about 4s² · nm/(n + m).
   */
  public static double homogeneity(double alpha, int df, int n, int m) {
    double share =
        df == 0
            ? Double.POSITIVE_INFINITY
            : Math.sqrt(noncentrality(alpha, df, MANY)) * error(n, m) / 2;
    return Math.min(1, share);
  }

  /** The Mahalanobis distance between the means for Hotelling's test of k variables. */
  public static double hotelling(double alpha, int k, int n, int m) {
    return k == 0 ? 0 : Math.sqrt(noncentrality(alpha, k, n + m - k - 1.0)) * error(n, m);
  }

  private static double ratioOfVariances(double alpha, int wider, int narrower) {
    FDistribution f = FDistribution.of(wider - 1.0, narrower - 1.0);
    return f.inverseSurvivalProbability(alpha / 2) / f.inverseSurvivalProbability(POWER);
  }

  private static double squaredVariation(double[] values) {
    double[] distances =
        SpreadComparison.distances(Descriptive.scaled(values, Descriptive.scaleOf(values)));
    double mean = Descriptive.mean(distances);
    return mean == 0 ? 0 : Math.pow(Descriptive.sd(distances) / mean, 2);
  }

  private static double margin(double ratio, double t, int wider, int narrower) {
    double pooled = ((wider - 1) * ratio * ratio + narrower - 1) / (wider + narrower - 2);
    return t * Math.sqrt(pooled) * error(wider, narrower)
        + Detectable.Z_POWER * Math.sqrt(ratio * ratio / wider + 1.0 / narrower);
  }

  // Patnaik's (1949) approximation of the noncentral F by a central one.
  private static double noncentrality(double alpha, int df, double denominator) {
    double critical = FDistribution.of(df, denominator).inverseSurvivalProbability(alpha);
    return least(
        shift ->
            FDistribution.of((df + shift) * (df + shift) / (df + 2 * shift), denominator)
                    .survivalProbability(critical * df / (df + shift))
                >= POWER);
  }

  private static double error(int n, int m) {
    return Math.sqrt(1.0 / n + 1.0 / m);
  }

  /** The least positive number that is enough, to about six digits; infinite if none is. */
  private static double least(DoublePredicate enough) {
    double low = 0;
    double high = 1;
    while (!enough.test(high)) {
      if (high > HOPELESS) {
        return Double.POSITIVE_INFINITY;
      }
      low = high;
      high *= 4;
    }
    for (int step = 0; step < 24; step++) {
      double middle = (low + high) / 2;
      if (enough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
