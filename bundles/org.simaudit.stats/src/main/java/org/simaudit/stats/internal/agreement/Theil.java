package org.simaudit.stats.internal.agreement;

import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;

/**
 * Theil's (1961) inequality coefficient, and his split of the mean squared error into three shares.
 * They sum to 1, or are all 0 if there is no error.
 *
 * @param u RMSE / (rms observed + rms simulated), from 0 to 1
 * @param size that divisor
 * @param bias the share that is due to unequal means
 * @param variance the share that is due to unequal standard deviations
 * @param covariance the share that is due to imperfect correlation
 */
public record Theil(double u, double size, double bias, double variance, double covariance) {
  /** Compares at least one pair, whose agreement is known. */
  public static Theil of(double[] observed, double[] simulated, PairedErrors agreement) {
    double size = Descriptive.rms(observed) + Descriptive.rms(simulated);
    double rmse = agreement.rmse();
    if (rmse == 0) {
      return new Theil(0, size, 0, 0, 0);
    }
    int n = observed.length;
    double sdGap =
        n < 2 ? 0 : Rounding.difference(Descriptive.sd(observed), Descriptive.sd(simulated));
    double bias = Math.min(1, Math.pow(agreement.bias() / rmse, 2));
    double variance = Math.min(1 - bias, Math.pow(sdGap / rmse, 2) * (n - 1) / n);
    return new Theil(rmse / size, size, bias, variance, Rounding.difference(1 - bias, variance, 1));
  }
}
