package org.simaudit.stats.internal;

import java.util.Arrays;

/**
 * Summaries of finite values. Each is accurate to a few units in the last place, whatever the
 * offset and the magnitude of the values, and leaves its input as it is.
 */
public final class Descriptive {
  private Descriptive() {}

  /** The mean of at least one value. That of a constant is the constant, exactly. */
  public static double mean(double[] values) {
    Require.atLeast(1, values);
    double scale = scaleOf(values);
    return scaledMean(values, scale) * scale;
  }

  /** The variance of at least two values, on n - 1 degrees of freedom. */
  public static double variance(double[] values) {
    Require.atLeast(2, values);
    double scale = scaleOf(values);
    return scaledSquares(values, scale) / (values.length - 1) * scale * scale;
  }

  /** The root of the variance, also where the variance itself is beyond the range of a double. */
  public static double sd(double[] values) {
    Require.atLeast(2, values);
    double scale = scaleOf(values);
    return Math.sqrt(scaledSquares(values, scale) / (values.length - 1)) * scale;
  }

  /** The root of the mean square of at least one value. */
  public static double rms(double[] values) {
    Require.atLeast(1, values);
    double scale = scaleOf(values);
    Sum squares = new Sum();
    for (double value : values) {
      squares.add((value / scale) * (value / scale));
    }
    return Math.sqrt(squares.total() / values.length) * scale;
  }

  /** The quantile at {@code p}, from 0 to 1, interpolated linearly: type 7 of Hyndman and Fan. */
  public static double quantile(double[] values, double p) {
    Require.atLeast(1, values);
    Require.that(p >= 0 && p <= 1, "p must lie from 0 to 1", p);
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double position = p * (sorted.length - 1);
    int below = (int) position;
    return position == below
        ? sorted[below]
        : between(sorted[below], sorted[below + 1], position - below);
  }

  /** The largest absolute value, or 0 if there is no value. */
  public static double magnitude(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** A power of two near the magnitude. Dividing by it is exact, and keeps squares in range. */
  public static double scaleOf(double[] values) {
    return Math.scalb(1.0, Math.getExponent(magnitude(values)));
  }

  /** The values divided by a scale. */
  public static double[] scaled(double[] values, double scale) {
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, i -> values[i] / scale);
    return scaled;
  }

  private static double between(double low, double high, double share) {
    double gap = high - low;
    return Double.isFinite(gap)
        ? Math.min(high, low + share * gap)
        : (1 - share) * low + share * high;
  }

  private static double scaledMean(double[] values, double scale) {
    Sum sum = new Sum();
    boolean constant = true;
    for (double value : values) {
      sum.add(value / scale);
      constant &= value == values[0];
    }
    return constant ? values[0] / scale : sum.total() / values.length;
  }

  // The corrected two-pass form: the second term takes out the rounding of the mean.
  private static double scaledSquares(double[] values, double scale) {
    double mean = scaledMean(values, scale);
    Sum squares = new Sum();
    double drift = 0;
    for (double value : values) {
      double deviation = value / scale - mean;
      squares.add(deviation * deviation);
      drift += deviation;
    }
    return Math.max(0, squares.total() - drift * drift / values.length);
  }
}
