package org.simaudit.stats.internal.series;

import java.util.Arrays;

/**
 * The distances between successive places of an axis.
 *
 * @param median NaN if there is no step
 * @param regular whether nine steps in ten lie within 1% of the median
 */
public record Steps(double median, boolean regular) {
  private static final int SAMPLED = 1001;

  /** Takes linear time: the median is that of an even sample of the steps. */
  public static Steps of(double[] at) {
    int count = at.length - 1;
    if (count < 1) {
      return new Steps(Double.NaN, false);
    }
    double[] sample = new double[Math.min(count, SAMPLED)];
    for (int i = 0; i < sample.length; i++) {
      int place = (int) ((long) i * count / sample.length);
      sample[i] = Math.abs(at[place + 1] - at[place]);
    }
    Arrays.sort(sample);
    double median = sample[(sample.length - 1) / 2];
    long usual = 0;
    for (int i = 0; i < count; i++) {
      usual += Math.abs(Math.abs(at[i + 1] - at[i]) - median) <= 0.01 * median ? 1 : 0;
    }
    return new Steps(median, median > 0 && 10 * usual >= 9L * count);
  }

  /** Whether no place lies before the one that precedes it. */
  public static boolean ascend(double[] at) {
    for (int i = 1; i < at.length; i++) {
      if (!(at[i] >= at[i - 1])) {
        return false;
      }
    }
    return true;
  }
}
