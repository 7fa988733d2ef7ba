package org.simaudit.stats.internal.agreement;

import java.util.OptionalDouble;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;

/**
 * How closely simulated values follow the observed ones that they are paired with.
 *
 * @param bias the mean of observed minus simulated
 * @param rmse the root of the mean squared difference
 * @param mae the mean absolute difference
 * @param magnitude the size of the values that differ, by which to judge rounding in these figures
 * @param nse the efficiency of Nash and Sutcliffe (1970): 1 minus the mean squared difference over
 *     the observed variance. It is empty if the observed values do not vary.
 */
public record PairedErrors(
    double observedMean,
    double simulatedMean,
    double bias,
    double rmse,
    double mae,
    double magnitude,
    OptionalDouble nse) {

  /**
   * Compares at least one pair of finite values.
   *
   * @throws IllegalArgumentException if there is none, or the lengths differ
   */
  public static PairedErrors of(double[] observed, double[] simulated) {
    double[] differences = Rounding.differences(observed, simulated);
    double[] distances = new double[differences.length];
    double[] magnitudes = new double[differences.length];
    for (int i = 0; i < differences.length; i++) {
      distances[i] = Math.abs(differences[i]);
      // A huge pair that agrees must not make the differences of the others look like rounding.
      magnitudes[i] = differences[i] == 0 ? 0 : observed[i];
    }
    double rmse = Descriptive.rms(differences);
    return new PairedErrors(
        Descriptive.mean(observed),
        Descriptive.mean(simulated),
        Descriptive.mean(differences),
        rmse,
        Descriptive.mean(distances),
        Descriptive.rms(magnitudes),
        efficiency(observed, rmse));
  }

  /** Whether the differences are within the range of a double. If not, the figures mean nothing. */
  public boolean isFinite() {
    return Double.isFinite(rmse);
  }

  private static OptionalDouble efficiency(double[] observed, double rmse) {
    if (!Rounding.varies(observed)) {
      return OptionalDouble.empty();
    }
    double scale = Descriptive.scaleOf(observed);
    double ratio = rmse / scale / Descriptive.sd(Descriptive.scaled(observed, scale));
    return OptionalDouble.of(1 - ratio * ratio * observed.length / (observed.length - 1));
  }
}
