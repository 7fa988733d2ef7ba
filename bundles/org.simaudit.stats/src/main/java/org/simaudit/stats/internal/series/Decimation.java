package org.simaudit.stats.internal.series;

import java.util.Arrays;
import java.util.Optional;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Require;

/**
 * The m-fold decimation of Anagnostopoulos, Dalakas and Nikolaidou (2004), which thins one run into
 * several sequences. These share observations, so their means are not independent.
 */
public sealed interface Decimation {
  /** The fewest values that have a spectrum. */
  int FEWEST_VALUES = Spectrum.SEGMENT;

  /** The run has fewer than {@link #FEWEST_VALUES} values. */
  record TooShort() implements Decimation {}

  /** The run varies so fast that even dropping every other value loses too much of its power. */
  record NotDecimable() implements Decimation {}

  /**
   * The sequences that were kept.
   *
   * @param m the largest stride that the spectrum allows
   * @param means the mean of each sequence, by rising stride
   */
  record Sequences(int m, double[] means) implements Decimation {}

  /**
   * Thins a run of finite values.
   *
   * @param loss the share of the power that may be lost, between 0 and 1
   * @param sets the most sequences to keep, at least 2
   */
  static Decimation of(double[] run, double loss, int sets) {
    Require.that(loss > 0 && loss < 1, "The loss must lie between 0 and 1", loss);
    Optional<double[]> shares = Spectrum.shares(run);
    if (shares.isEmpty()) {
      return new TooShort();
    }
    int m = Spectrum.LAST_BIN / Math.max(1, cutOff(shares.get(), loss));
    if (m < 2) {
      return new NotDecimable();
    }
    return new Sequences(
        m,
        Arrays.stream(strides(m, sets)).mapToDouble(stride -> meanOfEvery(stride, run)).toArray());
  }

  /** At most {@code sets} strides from 1 to {@code m}, evenly spaced but for the last. */
  static int[] strides(int m, int sets) {
    int count = Math.min(sets, m);
    Require.that(count >= 2, "m and the number of sets must be at least 2", count);
    int step = (m - 1) / (count - 1);
    int[] strides = new int[count];
    Arrays.setAll(strides, i -> i == count - 1 ? m : 1 + i * step);
    return strides;
  }

  /** The lowest bin of a spectrum above which no more than the share {@code loss} lies. */
  static int cutOff(double[] shares, double loss) {
    // Added from the top, because 1 - loss cannot tell a tiny loss from none.
    int bin = shares.length - 1;
    double lost = shares[bin];
    while (bin > 0 && lost <= loss) {
      bin--;
      lost += shares[bin];
    }
    return bin;
  }

  private static double meanOfEvery(int stride, double[] run) {
    double[] sequence = new double[(run.length - 1) / stride + 1];
    Arrays.setAll(sequence, i -> run[i * stride]);
    return Descriptive.mean(sequence);
  }
}
