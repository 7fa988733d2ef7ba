package org.simaudit.stats.internal.fitting;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A sample as its different values, ascending, with their counts.
 *
 * @param step what the values are rounded to, so that each stands for half a step either way; 0 if
 *     exact
 */
public record Grouped(double[] values, int[] counts, int size, double step) {
  /** In steps. Differences of large time stamps lie this far off their grid. */
  private static final double SLACK = 1e-3;

  private static final int DECADES = 10;

  /**
   * Finds the step from the values. Without a tie or a zero, rounding does no harm and is ignored.
   */
  public static Grouped of(double[] sample) {
    Grouped exact = of(sample, 0);
    boolean harmless =
        exact.cells() == sample.length && Arrays.stream(sample).noneMatch(x -> x == 0);
    double step = harmless || exact.cells() < 2 ? 0 : exact.grid();
    return step == 0 ? exact : of(sample, step);
  }

  /** Rounds to a known step. */
  public static Grouped of(double[] sample, double step) {
    double[] sorted = new double[sample.length];
    Arrays.setAll(sorted, i -> step == 0 ? sample[i] : Math.rint(sample[i] / step) * step);
    Arrays.sort(sorted);
    int[] counts = new int[sorted.length];
    int cells = 0;
    for (double value : sorted) {
      if (cells == 0 || value != sorted[cells - 1]) {
        sorted[cells++] = value;
      }
      counts[cells - 1]++;
    }
    return new Grouped(
        Arrays.copyOf(sorted, cells), Arrays.copyOf(counts, cells), sample.length, step);
  }

  /** The number of different values. */
  public int cells() {
    return values.length;
  }

  public double min() {
    return values[0];
  }

  public double max() {
    return values[values.length - 1];
  }

  /** How many values are zero. */
  public int zeros() {
    return IntStream.range(0, cells()).filter(i -> values[i] == 0).map(i -> counts[i]).sum();
  }

  /** The mean of a function of the values. */
  double mean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += counts[i] * function.applyAsDouble(values[i]);
    }
    return sum / size;
  }

  /** The same counts of other values. */
  Grouped map(DoubleUnaryOperator function) {
    return new Grouped(Arrays.stream(values).map(function).toArray(), counts, size, step);
  }

  private double grid() {
    double top = Math.floor(Math.log10(max() - min()));
    for (int i = 0; i < DECADES; i++) {
      double unit = Math.pow(10, top - i);
      if (liesOn(unit)) {
        BigInteger common = BigInteger.ZERO;
        for (int j = 0; j < cells() && !common.equals(BigInteger.ONE); j++) {
          common = common.gcd(BigInteger.valueOf(Math.round(values[j] / unit)));
        }
        return unit * common.doubleValue();
      }
    }
    // Such as whole seconds given in minutes.
    double least =
        IntStream.range(1, cells()).mapToDouble(i -> values[i] - values[i - 1]).min().orElseThrow();
    return liesOn(least) ? least : 0;
  }

  private boolean liesOn(double unit) {
    return Math.ulp(Math.max(-min(), max())) < SLACK * unit
        && Arrays.stream(values).allMatch(x -> Math.abs(x / unit - Math.rint(x / unit)) < SLACK);
  }
}
