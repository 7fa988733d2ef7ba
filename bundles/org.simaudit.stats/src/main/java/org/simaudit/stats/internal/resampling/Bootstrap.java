package org.simaudit.stats.internal.resampling;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.means.MeanDifference;

/**
 * Bootstrap intervals for x minus y (Efron and Tibshirani, 1993), from independent values or pairs.
 * The resamples do not depend on alpha, so a smaller alpha never gives a shorter interval. Where
 * too few resamples lie beyond an end, it is carried further out in proportion to Student's t.
 *
 * @param poll runs before each resample, and may throw to cancel
 */
public record Bootstrap(int resamples, long seed, Runnable poll) {
  /** The fewest resamples beyond an end that place it well enough. */
  private static final int BEYOND = 20;

  /** The fewest resamples that leave room for both ends. */
  public static final int FEWEST = 10 * BEYOND;

  public Bootstrap {
    Require.that(resamples >= FEWEST, "At least " + FEWEST + " resamples are needed", resamples);
  }

  /**
   * The symmetric studentised interval (Hall, 1988), but never shorter than Student's: a handful of
   * values shows too little of its tails to justify that.
   *
   * @param observed the finite t procedure on the same data
   * @param samples the two samples, or the differences of pairs alone
   */
  public Interval ofMean(MeanDifference observed, double alpha, double[]... samples) {
    if (observed.standardError() == 0) {
      return observed.interval(alpha);
    }
    SplittableRandom random = new SplittableRandom(seed);
    double[] sorted = draw(new MeanResampler(samples, observed.standardError(), random));
    DoubleUnaryOperator t = share -> critical(observed.df(), share / 2);
    double resolved = Math.max(alpha, (double) BEYOND / resamples);
    double widening = Math.max(1, fromTop(sorted, resolved) / t.applyAsDouble(resolved));
    double half = widening * t.applyAsDouble(alpha) * observed.standardError();
    return new Interval(observed.estimate() - half, observed.estimate() + half);
  }

  /**
   * The percentile interval of the difference of two quantiles, expanded for small samples as by
   * Hesterberg (2015). It needs a few values on both sides of the quantile.
   *
   * @param level of the quantile, between 0 and 1
   */
  public QuantileDifference ofQuantile(
      double[] x, double[] y, boolean paired, double level, double alpha) {
    SplittableRandom random = new SplittableRandom(seed);
    QuantileWindow first = new QuantileWindow(x, level);
    QuantileWindow second = new QuantileWindow(y, level);
    double estimate = Rounding.difference(first.quantile(), second.quantile());
    QuantileResampler[] resamplers =
        paired
            ? new QuantileResampler[] {new QuantileResampler(random, first, second)}
            : new QuantileResampler[] {
              new QuantileResampler(random, first), new QuantileResampler(random, second)
            };
    double[] sorted =
        draw(
            () -> {
              Arrays.stream(resamplers).forEach(QuantileResampler::resample);
              return Rounding.difference(first.quantileOfResample(), second.quantileOfResample());
            });
    NormalDistribution normal = NormalDistribution.of(0, 1);
    double reach = critical(Math.min(x.length, y.length) - 1.0, alpha / 2);
    double tail = Math.max(normal.survivalProbability(reach), (double) BEYOND / resamples);
    double stretch = Math.max(1, reach / normal.inverseSurvivalProbability(tail));
    double low = Math.min(estimate, sorted[rank(tail) - 1]);
    double high = Math.max(estimate, fromTop(sorted, tail));
    // An end that is exactly zero, as it often is for counts, must not be rounded past it.
    Interval interval =
        new Interval(
            low - (stretch - 1) * (estimate - low), high + (stretch - 1) * (high - estimate));
    return new QuantileDifference(first.quantile(), second.quantile(), estimate, interval);
  }

  /** Two quantiles, and the first minus the second with its interval. */
  public record QuantileDifference(
      double first, double second, double estimate, Interval interval) {}

  private double[] draw(DoubleSupplier resampler) {
    double[] draws = new double[resamples];
    for (int i = 0; i < resamples; i++) {
      poll.run();
      draws[i] = resampler.getAsDouble();
    }
    Arrays.sort(draws);
    return draws;
  }

  private double fromTop(double[] sorted, double share) {
    return sorted[resamples - rank(share)];
  }

  private int rank(double share) {
    return (int) (share * (resamples + 1));
  }

  private static double critical(double df, double tail) {
    return TDistribution.of(df).inverseSurvivalProbability(tail);
  }
}
