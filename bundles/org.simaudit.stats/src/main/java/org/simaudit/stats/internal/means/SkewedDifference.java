package org.simaudit.stats.internal.means;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;

/**
 * Welch's difference of means, with an interval that is widened for skew.
 *
 * <p>A few skewed values often lack the rare large ones, so their mean and their scatter are too
 * low together. For an end of the interval that puts a side's true mean towards its long tail, that
 * side's error is therefore stretched by (exp(u) - 1)/u, as a logarithmic scale would stretch it.
 * Here u grows with the skewness of the mean, and with the normal quantile z of the level. Nothing
 * is resampled, so any level can be reached.
 */
public final class SkewedDifference {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** A half suits a known skewness. The samples that mislead also understate theirs. */
  private static final double STRETCH = 0.6;

  /** Beyond it, u grows to 1 at most: Student's tail then does the rest, and gross errors fail. */
  private static final double USUAL_Z = 2;

  /** Per unit of skewness of their mean, the share of the many's scatter that the few get. */
  private static final double BORROWED = 0.5;

  /** The normal tail beyond it is at the end of a double's range. */
  private static final double LARGEST_Z = 37;

  private static final int HALVINGS = 45;

  /**
   * One side's share of the error.
   *
   * @param skew the skewness of its mean
   * @param leastAbove the least error for a true mean above the sample's, and likewise below
   */
  private record Part(int size, double error, double skew, double leastAbove, double leastBelow) {
    /** The direction is 1 for a true mean above the sample's, and -1 for one below. */
    double errorTowards(double direction, double z) {
      double rate = STRETCH * direction * skew;
      double u = Math.min(rate * z, Math.max(1, rate * USUAL_Z));
      return Math.max(
          u > 0 && error > 0 ? error * (Math.expm1(u) / u) : error,
          direction > 0 ? leastAbove : leastBelow);
    }
  }

  private final MeanDifference welch;
  private final Part first;
  private final Part second;

  /** For x minus y, with at least two values each, and the skewness that each is taken to have. */
  public SkewedDifference(double[] x, double skewX, double[] y, double skewY) {
    Require.atLeast(2, x);
    Require.atLeast(2, y);
    welch = MeanComparisons.welch(x, y).orElseThrow();
    first = part(x, skewX, y, skewY);
    second = part(y, skewY, x, skewX);
  }

  /** The difference before it is widened. */
  public MeanDifference welch() {
    return welch;
  }

  /** Holds Welch's interval. */
  public Interval interval(double alpha) {
    Interval plain = welch.interval(alpha);
    double z = NORMAL.inverseSurvivalProbability(alpha / 2);
    return new Interval(
        Math.min(plain.low(), towards(-1, z).interval(alpha).low()),
        Math.max(plain.high(), towards(1, z).interval(alpha).high()));
  }

  /** The alpha at which an end of the interval is zero. */
  public double p() {
    double direction = welch.estimate() < 0 ? 1 : -1;
    double low = 0;
    double high = LARGEST_Z;
    for (int i = 0; i < HALVINGS; i++) {
      double z = (low + high) / 2;
      if (towards(direction, z).p() < 2 * NORMAL.survivalProbability(z)) {
        low = z;
      } else {
        high = z;
      }
    }
    return Math.max(welch.p(), towards(direction, low).p());
  }

  /** The error and the degrees of freedom of the interval's longer arm. */
  public MeanDifference widest(double alpha) {
    double z = NORMAL.inverseSurvivalProbability(alpha / 2);
    Interval interval = interval(alpha);
    return towards(
        interval.high() - welch.estimate() > welch.estimate() - interval.low() ? 1 : -1, z);
  }

  private MeanDifference towards(double direction, double z) {
    double x = first.errorTowards(direction, z);
    double y = second.errorTowards(-direction, z);
    double df =
        MeanComparisons.satterthwaite(
            x * Math.sqrt(first.size), first.size, y * Math.sqrt(second.size), second.size);
    return new MeanDifference(
        welch.first(), welch.second(), welch.estimate(), Math.hypot(x, y), df);
  }

  // A correct model has much of the system's shape, and only the larger sample shows it.
  private static Part part(double[] own, double skewness, double[] other, double otherSkewness) {
    double root = Math.sqrt(own.length);
    double error = Descriptive.sd(own) / root;
    double lent = Descriptive.sd(other) / root;
    if (own.length >= other.length || lent == 0) {
      return new Part(own.length, error, skewness / root, 0, 0);
    }
    // Few counts are often all the same by chance.
    if (!Rounding.varies(own) && Arrays.stream(other).anyMatch(value -> value == own[0])) {
      return new Part(own.length, error, 0, lent, lent);
    }
    // Further noise, as of a sensor, dilutes the third moment that the sides share.
    double shared = otherSkewness * Math.pow(Math.min(1, lent / error), 3);
    double share = Math.max(-1, Math.min(1, BORROWED * otherSkewness / root));
    return new Part(
        own.length,
        error,
        (Math.abs(shared) > Math.abs(skewness) ? shared : skewness) / root,
        share * lent,
        -share * lent);
  }
}
