package org.simaudit.stats.internal;

/** Checks of arguments. Each states the good case, so that NaN is refused. */
public final class Require {
  private Require() {}

  public static void that(boolean holds, String rule, Number value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }

  public static void atLeast(int count, double[] values) {
    if (values.length < count) {
      throw new IllegalArgumentException(
          "At least " + count + " values are needed, not " + values.length);
    }
  }

  public static void paired(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "Pairs need equal lengths, not " + x.length + " and " + y.length);
    }
  }
}
