package org.simaudit.stats.internal.resampling;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Resamples rows into the windows of one sample, or of two that are paired. Rows that lie beyond an
 * end of every window differ only in which ends those are, so one binomial draw counts each such
 * corner. A resample of n rows then takes a time of the order of sqrt(n).
 */
final class QuantileResampler {
  /** Up to this many rows, drawing each is quicker than drawing binomials. */
  private static final int FEW = 5000;

  private final SplittableRandom random;
  private final QuantileWindow[] windows;
  private final int rows;

  /** The rows in each corner, whose index has a bit for each window: set for its upper end. */
  private final int[] corners;

  /** For each window, the places of the rows that are in no corner. */
  private final int[][] places;

  QuantileResampler(SplittableRandom random, QuantileWindow... windows) {
    this.random = random;
    this.windows = windows;
    rows = windows[0].size();
    corners = new int[1 << windows.length];
    IntStream.Builder inner = IntStream.builder();
    for (int row = 0; row < rows; row++) {
      int corner = rows <= FEW ? -1 : cornerOf(row);
      if (corner < 0) {
        inner.add(row);
      } else {
        corners[corner]++;
      }
    }
    int[] kept = inner.build().toArray();
    places = new int[windows.length][];
    for (int w = 0; w < windows.length; w++) {
      places[w] = IntStream.of(kept).map(windows[w]::placeOf).toArray();
    }
  }

  void resample() {
    int toDraw = rows;
    int left = rows;
    for (int corner = 0; corner < corners.length; corner++) {
      int times = binomial(toDraw, corners[corner], left);
      for (int w = 0; w < windows.length; w++) {
        windows[w].draw((corner >> w & 1) * windows[w].end(), times);
      }
      toDraw -= times;
      left -= corners[corner];
    }
    for (int i = 0; i < toDraw; i++) {
      int row = random.nextInt(left);
      for (int w = 0; w < windows.length; w++) {
        windows[w].draw(places[w][row], 1);
      }
    }
  }

  private int cornerOf(int row) {
    int corner = 0;
    for (int w = 0; w < windows.length; w++) {
      int place = windows[w].placeOf(row);
      if (place == windows[w].end()) {
        corner |= 1 << w;
      } else if (place > 0) {
        return -1;
      }
    }
    return corner;
  }

  private int binomial(int trials, int part, int whole) {
    if (part == 0 || trials == 0) {
      return 0;
    }
    return part == whole
        ? trials
        : BinomialDistribution.of(trials, (double) part / whole)
            .inverseCumulativeProbability(random.nextDouble());
  }
}
