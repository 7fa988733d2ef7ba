package org.simaudit.report.internal.chart;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Picks the points that make a visible difference. */
final class Thinning {
  /** Stands for a gap among the indices of a line. */
  static final int GAP = -1;

  private Thinning() {}

  /**
   * Of each stretch of a line within one pixel column, the first, lowest, highest and last point,
   * which cover the same pixels as all of them (M4, by Jugel and others, 2014).
   */
  static int[] line(double[] xs, double[] ys, Ruler x, Ruler y) {
    IntStream.Builder kept = IntStream.builder();
    double floor = Double.isNaN(y.pixel(0)) ? 0 : Double.NEGATIVE_INFINITY;
    int i = 0;
    while (i < xs.length) {
      double column = column(xs[i], x);
      int first = i;
      int last = -1;
      int low = i;
      int high = i;
      for (; i < xs.length && !Double.isNaN(column); i++) {
        boolean present = ys[i] > floor && ys[i] < Double.POSITIVE_INFINITY;
        if (column(xs[i], x) != column || !present && last < 0) {
          break;
        }
        // A gap within one column cannot be seen.
        if (present) {
          last = i;
          low = ys[i] < ys[low] ? i : low;
          high = ys[i] > ys[high] ? i : high;
        }
      }
      if (last >= 0) {
        Arrays.stream(new int[] {first, Math.min(low, high), Math.max(low, high), last})
            .distinct()
            .forEach(kept);
      }
      if (last < 0 || last < i - 1) {
        kept.add(GAP);
      }
      i = Math.max(i, first + 1);
    }
    return kept.build().toArray();
  }

  /** One point for each cell that has any. It marks those cells. */
  static int[] points(double[] xs, double[] ys, Ruler x, Ruler y, OccupiedCells cells) {
    return IntStream.range(0, xs.length)
        .filter(i -> cells.mark(x.pixel(xs[i]), y.pixel(ys[i])))
        .toArray();
  }

  // All that lies beyond an end counts as one column.
  private static double column(double value, Ruler x) {
    double pixel = Math.floor(x.pixel(value));
    double end = x.start() + x.length();
    return pixel < x.start() - 1 ? x.start() - 2 : pixel > end + 1 ? end + 2 : pixel;
  }
}
