package org.simaudit.stats.internal.series;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;

/**
 * How values in a row depend on each other, measured in linear time. Outliers are first drawn in to
 * three standard deviations, so that the p-values roughly hold for skewed values too.
 *
 * @param neighbours the correlation of each value with the one before it
 * @param inflation the variance of the means of 20 batches, over what independent values would give
 * @param inflationP one-sided, by chi-square
 * @param drift the rise of a straight line from the first value to the last, in standard deviations
 * @param driftP two-sided, by the t test of the slope through the means of 10 batches, which
 *     short-lived correlation does not mislead
 */
public record Dependence(
    SerialCorrelation neighbours,
    double inflation,
    double inflationP,
    double drift,
    double driftP) {
  private static final int FEWEST = 5;
  private static final int SCATTER_BATCHES = 20;
  private static final int SLOPE_BATCHES = 10;
  private static final double OUTLIER = 3;

  /** Gives nothing for fewer than five values, or values that do not vary. */
  public static Optional<Dependence> of(double[] values) {
    if (values.length < FEWEST || !Rounding.varies(values)) {
      return Optional.empty();
    }
    double[] scores = Descriptive.scaled(values, Descriptive.scaleOf(values));
    double mean = Descriptive.mean(scores);
    double sd = Descriptive.sd(scores);
    Arrays.setAll(scores, i -> Math.max(-OUTLIER, Math.min(OUTLIER, (scores[i] - mean) / sd)));
    return SerialCorrelation.of(scores).map(neighbours -> of(scores, neighbours));
  }

  private static Dependence of(double[] scores, SerialCorrelation neighbours) {
    double variance = Descriptive.variance(scores);
    double[] means = batchMeans(scores, SCATTER_BATCHES);
    int length = scores.length / means.length;
    double inflation = length * Descriptive.variance(means) / variance;
    double inflationP =
        ChiSquaredDistribution.of(means.length - 1)
            .survivalProbability(inflation * (means.length - 1));

    double[] points = batchMeans(scores, SLOPE_BATCHES);
    int k = points.length;
    double spread = k * (k * k - 1) / 12.0;
    double slope = 0;
    for (int i = 0; i < k; i++) {
      slope += (i - (k - 1) / 2.0) * points[i] / spread;
    }
    double explained = slope * slope * spread;
    double rest = Math.max(0, (k - 1) * Descriptive.variance(points) - explained);
    double t = explained == 0 ? 0 : Math.sqrt(explained * (k - 2) / rest);
    double driftP = Double.isInfinite(t) ? 0 : 2 * TDistribution.of(k - 2).survivalProbability(t);
    return new Dependence(
        neighbours, inflation, inflationP, slope * k / Math.sqrt(variance), driftP);
  }

  // At least this many equal batches if there are as many values, with little left over.
  private static double[] batchMeans(double[] values, int count) {
    int length = Math.max(1, values.length / count);
    double[] means = new double[values.length / length];
    for (int i = 0; i < means.length * length; i++) {
      means[i / length] += values[i] / length;
    }
    return means;
  }
}
