package org.simaudit.stats.internal.resampling;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.simaudit.stats.internal.Descriptive;

/**
 * Draws the absolute t statistic of resamples of one sample, or of the difference of two. A long
 * sample is first summed into random groups. The sum of the groups is the sum of the values, so its
 * skewness and the weight of an outlier are kept, while a resample takes a fixed time.
 */
final class MeanResampler implements DoubleSupplier {
  private static final int GROUPS = 1000;

  /** A variance, in that of the observed estimate, which is no more than rounding. */
  private static final double NO_VARIANCE = 1e-12;

  private final double[][] terms;
  private final SplittableRandom random;

  /** Takes samples of at least two values, and the positive standard error of their estimate. */
  MeanResampler(double[][] samples, double error, SplittableRandom random) {
    this.random = random;
    terms = new double[samples.length][];
    for (int i = 0; i < samples.length; i++) {
      terms[i] = terms(samples[i], i == 0 ? error : -error, random);
    }
  }

  @Override
  public double getAsDouble() {
    double total = 0;
    double variance = 0;
    for (double[] sample : terms) {
      int n = sample.length;
      double sum = 0;
      double squares = 0;
      for (int i = 0; i < n; i++) {
        double term = sample[random.nextInt(n)];
        sum += term;
        squares += term * term;
      }
      total += sum;
      variance += (squares - sum * sum / n) * n / (n - 1);
    }
    // A resample of equal values has no error of its own, so it takes the observed one.
    return Math.abs(total) / (variance > NO_VARIANCE ? Math.sqrt(variance) : 1);
  }

  /** What each value or group adds to the deviation of the estimate, in standard errors. */
  private static double[] terms(double[] values, double error, SplittableRandom random) {
    double mean = Descriptive.mean(values);
    double[] terms = new double[Math.min(values.length, GROUPS)];
    for (int i = 0; i < values.length; i++) {
      int group = values.length > GROUPS ? random.nextInt(GROUPS) : i;
      terms[group] += (values[i] - mean) / error / values.length;
    }
    double drift = Descriptive.mean(terms);
    return Arrays.stream(terms).map(term -> term - drift).toArray();
  }
}
