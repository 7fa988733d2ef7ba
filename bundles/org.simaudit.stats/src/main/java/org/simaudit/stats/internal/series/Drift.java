package org.simaudit.stats.internal.series;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.means.MeanDifference;

/**
 * A linear trend in a series that remembers its past. The series is cut into at most 40 batches,
 * and a line is fitted to their means by generalised least squares with AR(1) errors (Prais and
 * Winsten, 1954). The estimate of the correlation is raised by its bias and by one standard error,
 * because too low a value would turn memory into a trend.
 *
 * @param rise how far the line climbs from the start of the series to its end
 * @param error the standard error of the rise
 * @param memory the correlation of neighbouring batches that was allowed for, from 0 to 1
 */
public record Drift(double rise, double error, int df, double memory) {
  private static final int BATCHES = 40;

  /** Fits at least five values. */
  public static Drift of(double[] values) {
    double scale = Descriptive.scaleOf(values);
    double[] means = batchMeans(values, scale);
    int k = means.length;
    double found = Math.max(0, Line.of(means, 0).correlation());
    double memory = Math.min(1, found + (2 + 4 * found) / k + Math.sqrt((1 - found * found) / k));
    Line line = Line.of(means, memory);
    // Means of a slow process are smoother than AR(1), which leaves correlation in the residuals.
    double widening = Math.sqrt(1 + 2 * Math.max(0, line.correlation()));
    return new Drift(line.slope * k * scale, line.error * widening * k * scale, k - 2, memory);
  }

  /** The two-sided p-value of no trend. */
  public double p() {
    return MeanDifference.fromZero(rise, error, df).p();
  }

  /** About the smallest rise that a test at this level finds four times in five. */
  public double detectable(double alpha) {
    TDistribution t = TDistribution.of(df);
    return error * (t.inverseSurvivalProbability(alpha / 2) + t.inverseSurvivalProbability(0.2));
  }

  private static double[] batchMeans(double[] values, double scale) {
    long n = values.length;
    double[] means = new double[(int) Math.min(BATCHES, n)];
    for (int i = 0; i < means.length; i++) {
      means[i] =
          Arrays.stream(values, (int) (i * n / means.length), (int) ((i + 1) * n / means.length))
              .map(value -> value / scale - values[0] / scale)
              .average()
              .orElseThrow();
    }
    return means;
  }

  /** A line through the whitened values, with the correlation of its neighbouring residuals. */
  private record Line(double slope, double error, double correlation) {
    static Line of(double[] values, double rho) {
      int k = values.length;
      double[] level = new double[k];
      double[] time = new double[k];
      Arrays.fill(level, 1);
      Arrays.setAll(time, i -> i);
      level = whitened(level, rho);
      time = without(whitened(time, rho), level);
      double[] y = without(whitened(values, rho), level);
      double[] residuals = without(y, time);
      double squares = dot(residuals, residuals);
      double lagged = dot(Arrays.copyOfRange(residuals, 1, k), residuals);
      return new Line(
          dot(y, time) / dot(time, time),
          Math.sqrt(squares / (k - 2) / dot(time, time)),
          squares == 0 ? 0 : lagged / squares);
    }

    private static double[] whitened(double[] x, double rho) {
      double[] white = new double[x.length];
      Arrays.setAll(white, i -> i == 0 ? x[0] * Math.sqrt(1 - rho * rho) : x[i] - rho * x[i - 1]);
      return white;
    }

    private static double[] without(double[] x, double[] direction) {
      double length = dot(direction, direction);
      double share = length == 0 ? 0 : dot(x, direction) / length;
      double[] rest = new double[x.length];
      Arrays.setAll(rest, i -> x[i] - share * direction[i]);
      return rest;
    }

    private static double dot(double[] a, double[] b) {
      double sum = 0;
      for (int i = 0; i < a.length; i++) {
        sum += a[i] * b[i];
      }
      return sum;
    }
  }
}
