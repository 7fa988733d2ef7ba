package org.simaudit.stats.internal.series;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Require;

/**
 * How far a series remembers its past. Ljung and Box's (1978) Q = n(n + 2)·Σ r(k)²/(n - k), over h
 * = min(10, n/5) lags, is about chi-square on h degrees of freedom for independent values.
 *
 * @param first the correlation of neighbours
 * @param order that of the Yule-Walker fit with the least BIC, up to h
 * @param share the share of the variance which that fit predicts
 */
record Autoregression(double first, double q, double p, int order, double share) {
  private static final int MOST_LAGS = 10;

  /** For at least five values that vary, with mean 0 and squares within the range of a double. */
  static Autoregression of(double[] centred) {
    Require.atLeast(5, centred);
    int n = centred.length;
    double[] r = correlations(centred, Math.min(MOST_LAGS, n / 5));
    double q = 0;
    double left = 1;
    double leftAtBest = 1;
    int order = 0;
    double[] weights = new double[r.length];
    for (int k = 1; k < r.length; k++) {
      q += n * (n + 2.0) * r[k] * r[k] / (n - k);
      left = extend(weights, k, r, left);
      if (n * Math.log(left / leftAtBest) + (k - order) * Math.log(n) < 0) {
        order = k;
        leftAtBest = left;
      }
    }
    double p = ChiSquaredDistribution.of(r.length - 1).survivalProbability(q);
    return new Autoregression(r[1], q, p, order, 1 - leftAtBest);
  }

  /** One step of the Levinson-Durbin recursion. Gives the share of variance that is left. */
  private static double extend(double[] weights, int k, double[] r, double left) {
    double[] before = weights.clone();
    double partial = r[k];
    for (int j = 1; j < k; j++) {
      partial -= before[j] * r[k - j];
    }
    partial /= left;
    for (int j = 1; j < k; j++) {
      weights[j] -= partial * before[k - j];
    }
    weights[k] = partial;
    return left * (1 - partial * partial);
  }

  private static double[] correlations(double[] centred, int lags) {
    double[] sums = new double[lags + 1];
    for (int k = 0; k <= lags; k++) {
      double sum = 0;
      for (int i = k; i < centred.length; i++) {
        sum += centred[i] * centred[i - k];
      }
      sums[k] = sum;
    }
    return Descriptive.scaled(sums, sums[0]);
  }
}
