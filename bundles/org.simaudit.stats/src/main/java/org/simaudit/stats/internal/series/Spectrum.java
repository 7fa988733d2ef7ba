package org.simaudit.stats.internal.series;

import java.util.Arrays;
import java.util.Optional;
import org.jtransforms.fft.DoubleFFT_1D;
import org.simaudit.stats.internal.Descriptive;

/**
 * Welch's (1967) power spectrum: the periodograms of half-overlapping segments under a Hann window,
 * added up. The mean is not removed, so it shows as power in the lowest bins.
 */
public final class Spectrum {
  /** The length of a segment. JTransforms starts no threads for a transform this short. */
  public static final int SEGMENT = 256;

  /** The bin of the highest frequency, half a cycle per value. */
  static final int LAST_BIN = SEGMENT / 2;

  private Spectrum() {}

  /**
   * The share of the power in each bin from 0 to half a segment, one-sided. Values that are all 0
   * count as any other constant.
   *
   * @return nothing for fewer values than one segment
   */
  public static Optional<double[]> shares(double[] values) {
    if (values.length < SEGMENT) {
      return Optional.empty();
    }
    double[] power = power(values);
    double total = Arrays.stream(power).sum();
    if (total == 0) {
      double[] constant = new double[SEGMENT];
      Arrays.fill(constant, 1);
      return shares(constant);
    }
    return Optional.of(Descriptive.scaled(power, total));
  }

  private static double[] power(double[] values) {
    double scale = Descriptive.scaleOf(values);
    double[] window = window();
    double[] segment = new double[SEGMENT];
    double[] power = new double[LAST_BIN + 1];
    DoubleFFT_1D fft = new DoubleFFT_1D(SEGMENT);
    for (int start = 0; start <= values.length - SEGMENT; start += SEGMENT / 2) {
      for (int i = 0; i < SEGMENT; i++) {
        segment[i] = window[i] * (values[start + i] / scale);
      }
      fft.realForward(segment);
      addPeriodogram(segment, power);
    }
    return power;
  }

  // The first and the last bin are real, and packed into the first two places. They have no mirror
  // image.
  private static void addPeriodogram(double[] transform, double[] power) {
    power[0] += transform[0] * transform[0];
    power[LAST_BIN] += transform[1] * transform[1];
    for (int bin = 1; bin < LAST_BIN; bin++) {
      double real = transform[2 * bin];
      double imaginary = transform[2 * bin + 1];
      power[bin] += 2 * (real * real + imaginary * imaginary);
    }
  }

  // Symmetric, and two points longer than the segment so that its zero ends waste no value.
  private static double[] window() {
    double[] window = new double[SEGMENT];
    for (int i = 0; i < SEGMENT; i++) {
      window[i] = 0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 1) / (SEGMENT + 1));
    }
    return window;
  }
}
