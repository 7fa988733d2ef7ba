package org.simaudit.stats.internal.distributions;

import java.util.Arrays;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;

/** Two samples in one order, as levels of tied values. Values apart by rounding alone are tied. */
public final class PooledOrder {
  private final double[] values;
  private final int[] firsts;
  private final int[] seconds;
  private int levels;

  /** Takes at least one finite value a side. */
  public PooledOrder(double[] first, double[] second) {
    double[] x = sorted(first);
    double[] y = sorted(second);
    values = new double[x.length + y.length];
    firsts = new int[values.length + 1];
    seconds = new int[values.length + 1];
    int i = 0;
    int j = 0;
    while (i < x.length || j < y.length) {
      double value = j == y.length || i < x.length && x[i] <= y[j] ? x[i++] : y[j++];
      if (levels == 0 || Rounding.difference(value, values[levels - 1]) != 0) {
        values[levels++] = value;
      }
      firsts[levels] = i;
      seconds[levels] = j;
    }
  }

  /** The number of different values. */
  public int levels() {
    return levels;
  }

  /** The value of a level, from 0. */
  public double value(int level) {
    return values[level];
  }

  /** How many of the first sample lie below a level; all of them for {@link #levels()}. */
  int firstBelow(int level) {
    return firsts[level];
  }

  int secondBelow(int level) {
    return seconds[level];
  }

  int below(int level) {
    return firsts[level] + seconds[level];
  }

  int firstSize() {
    return firsts[levels];
  }

  int secondSize() {
    return seconds[levels];
  }

  /** The gap between the shares below a level, times both sizes, which makes it exact. */
  long gapBelow(int level) {
    return Math.abs((long) firsts[level] * secondSize() - (long) seconds[level] * firstSize());
  }

  /** The lowest level below which the shares differ most; 0 if they never do. */
  int widestGap() {
    int widest = 0;
    for (int level = 1; level < levels; level++) {
      if (gapBelow(level) > gapBelow(widest)) {
        widest = level;
      }
    }
    return widest;
  }

  private static double[] sorted(double[] sample) {
    Require.atLeast(1, sample);
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    return sorted;
  }
}
