package org.simaudit.stats.internal.series;

/**
 * The shift of one series that brings it nearest to another, up to a constant.
 *
 * @param steps how many values the second series is late
 * @param share of the variance of their differences that the shift removes
 */
record Lag(double steps, double share) {
  private static final int MOST_STEPS = 500;

  /** Enough points to place a shift; more would only cost time. */
  private static final int POINTS = 5000;

  /**
   * A far shift must remove this share more, or a periodic curve would be late by whole periods.
   */
  private static final double FAR = 0.25;

  /** For at least eight pairs; {@code scale} is about the size of their differences. */
  static Lag of(double[] x, double[] y, double scale) {
    int reach = Math.min(MOST_STEPS, x.length / 4);
    double unshifted = misfit(x, y, 0, reach, scale);
    double least = unshifted;
    int best = 0;
    for (int distance = 1; distance < reach; distance++) {
      for (int shift : new int[] {distance, -distance}) {
        double misfit = misfit(x, y, shift, reach, scale);
        if (misfit < least - (Math.abs(shift - best) == 1 ? 0 : FAR * unshifted)) {
          least = misfit;
          best = shift;
        }
      }
    }
    // A parabola through the neighbours finds the fraction of a step.
    double before = misfit(x, y, best - 1, reach, scale);
    double after = misfit(x, y, best + 1, reach, scale);
    double bend = before - 2 * least + after;
    if (!(bend > 0 && unshifted > 0 && least <= Math.min(before, after))) {
      return new Lag(0, 0);
    }
    double fraction = (before - after) / (2 * bend);
    return new Lag(
        best + fraction, Math.min(1, 1 - (least - bend * fraction * fraction / 2) / unshifted));
  }

  private static double misfit(double[] x, double[] y, int shift, int reach, double scale) {
    int stride = 1 + x.length / POINTS;
    double origin = x[reach] - y[reach + shift];
    double sum = 0;
    double squares = 0;
    int count = 0;
    for (int i = reach; i < x.length - reach; i += stride) {
      double gap = (x[i] - y[i + shift] - origin) / scale;
      sum += gap;
      squares += gap * gap;
      count++;
    }
    return Math.max(0, squares - sum * sum / count);
  }
}
