package org.simaudit.stats.internal.resampling;

import java.util.Arrays;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Require;

/**
 * The sorted values near a quantile of a sample, and how often a resample drew each. The quantile
 * of a resample all but never leaves this window, so any value beyond an end can count as that end.
 */
final class QuantileWindow {
  /** In standard deviations of the quantile's rank. A resample goes further once in 10⁹ times. */
  private static final double REACH = 6;

  /** Further ranks, because the count beyond an extreme quantile is far from normal. */
  private static final int MARGIN = 20;

  private final double[] values;
  private final double position;
  private final double[] window;
  private final int[] drawn;
  private final double quantile;

  QuantileWindow(double[] values, double level) {
    Require.atLeast(2, values);
    Require.that(level > 0 && level < 1, "level must lie between 0 and 1", level);
    this.values = values;
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    position = level * (values.length - 1);
    int below = (int) position;
    int reach = MARGIN + (int) (REACH * Math.sqrt(position * (1 - level)));
    window =
        Arrays.copyOfRange(
            sorted, Math.max(0, below - reach), Math.min(sorted.length, below + reach));
    drawn = new int[window.length];
    quantile = between(sorted[below], sorted[Math.min(below + 1, sorted.length - 1)]);
  }

  /** The quantile of the sample itself, as in {@link Descriptive#quantile}. */
  double quantile() {
    return quantile;
  }

  int size() {
    return values.length;
  }

  /** The last place in the window. */
  int end() {
    return window.length - 1;
  }

  /** The place in the window of the sample's value at this index. */
  int placeOf(int index) {
    double value = values[index];
    if (value <= window[0]) {
      return 0;
    }
    return value >= window[end()] ? end() : Arrays.binarySearch(window, value);
  }

  void draw(int place, int times) {
    drawn[place] += times;
  }

  /** The quantile of what was drawn, which is then forgotten. */
  double quantileOfResample() {
    int below = (int) position;
    int place = 0;
    int count = drawn[0];
    while (count <= below) {
      count += drawn[++place];
    }
    double low = window[place];
    while (count <= below + 1 && place < end()) {
      count += drawn[++place];
    }
    Arrays.fill(drawn, 0);
    return between(low, window[place]);
  }

  private double between(double low, double high) {
    return Descriptive.quantile(new double[] {low, high}, position % 1);
  }
}
