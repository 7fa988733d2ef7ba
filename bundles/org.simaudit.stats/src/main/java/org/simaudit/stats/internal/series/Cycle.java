package org.simaudit.stats.internal.series;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The strongest sine wave in a series. At a fixed frequency, a wave explains more than R² of
 * independent normal values with chance (1 - R²)^((n - 3)/2). As in Fisher's (1929) test, that is
 * multiplied by the number of frequencies searched.
 *
 * @param period in values
 * @param share of the variance
 */
record Cycle(double period, double share, double p) {
  private static final int REFINEMENTS = 7;

  /** For at least eight values that vary, with mean 0 and squares within the range of a double. */
  static Cycle strongest(double[] centred) {
    int n = centred.length;
    int size = 2 * Integer.highestOneBit(n - 1);
    // A wave must come round twice to be told from a bend.
    int lowest = (int) Math.ceil(2.0 * size / n);
    double step = 2 * Math.PI / size;
    double frequency = step * peak(centred, size, lowest);
    double share = share(centred, frequency);
    double p = Math.min(1, (size / 2 - lowest) * Math.pow(1 - share, (n - 3) / 2.0));
    // The p-value must come from the grid, but the true frequency lies between its points.
    for (int i = 0; i < REFINEMENTS && p < 1; i++) {
      step /= 2;
      for (double other : new double[] {frequency - step, frequency + step}) {
        double otherShare = share(centred, other);
        if (otherShare > share) {
          share = otherShare;
          frequency = other;
        }
      }
    }
    return new Cycle(2 * Math.PI / frequency, share, p);
  }

  // JTransforms would start threads for a long transform.
  private static int peak(double[] centred, int size, int lowest) {
    double[] real = Arrays.copyOf(centred, size);
    double[] imaginary = new double[size];
    FastFourierTransformer.transformInPlace(
        new double[][] {real, imaginary}, DftNormalization.STANDARD, TransformType.FORWARD);
    int peak = lowest;
    double most = 0;
    for (int bin = lowest; bin < size / 2; bin++) {
      double power = real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
      if (power > most) {
        most = power;
        peak = bin;
      }
    }
    return peak;
  }

  // Counted from the middle, the cosine is orthogonal to the sine, and the sine sums to 0.
  private static double share(double[] centred, double frequency) {
    int n = centred.length;
    double turnCos = Math.cos(frequency);
    double turnSin = Math.sin(frequency);
    double cos = Math.cos(frequency * (n - 1) / 2);
    double sin = -Math.sin(frequency * (n - 1) / 2);
    double onCos = 0;
    double onSin = 0;
    double squares = 0;
    for (double value : centred) {
      onCos += value * cos;
      onSin += value * sin;
      squares += value * value;
      double next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
    }
    double sumCos = Math.sin(n * frequency / 2) / Math.sin(frequency / 2);
    double excess = Math.sin(n * frequency) / turnSin;
    double explained =
        onCos * onCos / ((n + excess) / 2 - sumCos * sumCos / n)
            + onSin * onSin / ((n - excess) / 2);
    return Math.min(1, explained / squares);
  }
}
