package org.simaudit.stats.internal.series;

import java.util.Arrays;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;

/** Signs that values in a row trace a curve, where chance would make them jitter. */
public final class Regularity {
  private static final int BLOCKS = 1024;
  private static final int SCALE_STEP = 16;
  private static final double STRONG = 0.5;
  private static final double BEYOND_DOUBT = 1e-4;

  private Regularity() {}

  /** Whether each step resembles the one before it, which those of a random walk do not. */
  public static boolean isSmooth(double[] values) {
    double[] scaled = Descriptive.scaled(values, Descriptive.scaleOf(values));
    double[] steps = new double[Math.max(0, values.length - 1)];
    Arrays.setAll(steps, i -> scaled[i + 1] - scaled[i]);
    return SerialCorrelation.of(steps)
        .filter(found -> found.estimate() > STRONG && found.p() < BEYOND_DOUBT)
        .isPresent();
  }

  /**
   * Whether a pattern repeats: the autocorrelation turns negative, and then strongly positive
   * again. It looks at up to 1,024 means of blocks of growing length, so it takes linear time.
   */
  public static boolean isCyclic(double[] values) {
    double[] scaled = Descriptive.scaled(values, Descriptive.scaleOf(values));
    int longest = Math.max(1, values.length / BLOCKS);
    for (int length = 1; length < longest; length *= SCALE_STEP) {
      if (repeats(blockMeans(scaled, length))) {
        return true;
      }
    }
    return repeats(blockMeans(scaled, longest));
  }

  private static double[] blockMeans(double[] values, int length) {
    double[] means = new double[Math.min(BLOCKS, values.length / length)];
    for (int i = 0; i < means.length * length; i++) {
      means[i / length] += values[i] / length;
    }
    return means;
  }

  private static boolean repeats(double[] values) {
    if (!Rounding.varies(values)) {
      return false;
    }
    double mean = Descriptive.mean(values);
    double[] centred = Arrays.stream(values).map(value -> value - mean).toArray();
    // Two lone outliers alone correlate by a half, and few values by much more.
    double bar = Math.max(STRONG + 0.1, 3.5 / Math.sqrt(values.length)) * product(centred, 0);
    boolean turned = false;
    for (int lag = 1; lag <= values.length / 2; lag++) {
      double product = product(centred, lag);
      if (turned && product > bar) {
        return true;
      }
      turned |= product < 0;
    }
    return false;
  }

  private static double product(double[] values, int lag) {
    double sum = 0;
    for (int i = lag; i < values.length; i++) {
      sum += values[i] * values[i - lag];
    }
    return sum;
  }
}
