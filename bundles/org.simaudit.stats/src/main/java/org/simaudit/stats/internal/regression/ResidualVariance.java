package org.simaudit.stats.internal.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.simaudit.stats.internal.Descriptive;

/**
 * What is left of a response's variance once an input is known, whatever the form of its effect.
 */
public final class ResidualVariance {
  /** Fewer comparisons would often agree by chance. */
  public static final int FEWEST = 5;

  private ResidualVariance() {}

  /**
   * The variance of y at a fixed x: between repeats of x, or else between its neighbours. It is
   * infinite if there are too few of either.
   */
  public static double of(double[] x, double[] y) {
    int[] order =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] xs = Arrays.stream(order).mapToDouble(i -> x[i]).toArray();
    double[] ys = Arrays.stream(order).mapToDouble(i -> y[i]).toArray();
    double squares = 0;
    int repeats = 0;
    for (int from = 0, to = 1; to <= xs.length; to++) {
      if (to == xs.length || xs[to] != xs[from]) {
        if (to - from > 1) {
          squares +=
              (to - from - 1) * Math.pow(Descriptive.sd(Arrays.copyOfRange(ys, from, to)), 2);
          repeats += to - from - 1;
        }
        from = to;
      }
    }
    return repeats >= Math.max(FEWEST, x.length / 2) ? squares / repeats : roughness(xs, ys);
  }

  /** From each point's distance to the line through its neighbours (Gasser and others, 1986). */
  private static double roughness(double[] x, double[] y) {
    if (x.length - 2 < FEWEST) {
      return Double.POSITIVE_INFINITY;
    }
    double squares = 0;
    for (int i = 1; i < x.length - 1; i++) {
      double span = x[i + 1] - x[i - 1];
      double a = span == 0 ? 0.5 : (x[i + 1] - x[i]) / span;
      double b = 1 - a;
      squares += Math.pow(a * y[i - 1] + b * y[i + 1] - y[i], 2) / (a * a + b * b + 1);
    }
    return squares / (x.length - 2);
  }
}
