package org.simaudit.stats.internal.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A sample with one value in each of n equal strata of every factor (McKay and others, 1979). */
public final class LatinHypercube {
  private LatinHypercube() {}

  /** Rows of values between -1 and 1. Random's sequence is specified, so a seed holds for good. */
  public static List<double[]> rows(int runs, int factors, long seed) {
    Random random = new Random(new Random(seed).nextLong());
    double[][] rows = new double[runs][factors];
    for (int factor = 0; factor < factors; factor++) {
      for (int i = 0; i < runs; i++) {
        int place = random.nextInt(i + 1);
        rows[i][factor] = rows[place][factor];
        rows[place][factor] = 2 * (i + random.nextDouble()) / runs - 1;
      }
    }
    return Arrays.asList(rows);
  }
}
