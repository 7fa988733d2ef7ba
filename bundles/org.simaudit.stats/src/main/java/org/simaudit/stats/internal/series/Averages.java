package org.simaudit.stats.internal.series;

import java.util.Arrays;

/** Means over stretches of a run. */
public final class Averages {
  private Averages() {}

  /** The means of successive groups of this size. A remainder at the end is dropped. */
  public static double[] ofGroups(double[] values, int size) {
    double[] means = new double[values.length / size];
    for (int i = 0; i < means.length * size; i++) {
      means[i / size] += values[i] / size;
    }
    return means;
  }

  /**
   * The means over so many equal times, from the first place to a later end.
   *
   * @param at the places of the values, ascending
   * @param linear whether straight lines join the values, and end at the last; otherwise each lasts
   *     until the next
   */
  public static double[] overTime(
      double[] at, double[] values, double end, boolean linear, int count) {
    double width = (end - at[0]) / count;
    double[] means = new double[count];
    int batch = 0;
    for (int i = 0; i < at.length; i++) {
      double from = at[i];
      double to = i + 1 < at.length ? at[i + 1] : end;
      while (from < to) {
        double border = batch == count - 1 ? end : at[0] + (batch + 1) * width;
        double until = Math.max(from, Math.min(to, border));
        double value = linear ? onLine(at, values, i, (from + until) / 2) : values[i];
        means[batch] += value * ((until - from) / width);
        from = until;
        if (until >= border && batch < count - 1) {
          batch++;
        }
      }
    }
    return means;
  }

  /**
   * Welch's (1983) moving average, which reaches this far to each side and so stops short of the
   * end. Its window narrows towards the start, so that a warm-up stays visible.
   */
  public static double[] moving(double[] values, int reach) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + (values[i] - values[0]);
    }
    double[] smooth = new double[values.length - reach];
    Arrays.setAll(
        smooth,
        i -> {
          int side = Math.min(i, reach);
          return values[0] + (sums[i + side + 1] - sums[i - side]) / (2 * side + 1);
        });
    return smooth;
  }

  private static double onLine(double[] at, double[] values, int segment, double time) {
    double share = (time - at[segment]) / (at[segment + 1] - at[segment]);
    return values[segment] + share * (values[segment + 1] - values[segment]);
  }
}
