package org.simaudit.stats.internal.means;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Upper quantiles of Student's t. The library searches for each, and Welch's degrees of freedom
 * never repeat. So for each tail and each doubling of the degrees of freedom, a Chebyshev series is
 * laid through the library's values. The two agree to twelve digits.
 */
final class CriticalT {
  private static final int TERMS = 18;
  private static final int DOUBLINGS = 10;
  private static final int MAX_TAILS = 256;
  private static final Map<Double, AtomicReferenceArray<double[]>> SERIES =
      new ConcurrentHashMap<>();

  private CriticalT() {}

  /** The value that t exceeds with this probability. */
  static double of(double tail, double df) {
    int doubling = Math.getExponent(df);
    if (!(df >= 2 && doubling < DOUBLINGS && tail >= 1e-10 && tail <= 0.25)) {
      return search(tail, df);
    }
    double[] series = series(tail, doubling);
    double x = 4 * Math.scalb(1.0, doubling) / df - 3;
    double next = 0;
    double afterNext = 0;
    for (int k = TERMS - 1; k > 0; k--) {
      double term = series[k] + 2 * x * next - afterNext;
      afterNext = next;
      next = term;
    }
    return Math.exp(series[0] / 2 + x * next - afterNext);
  }

  private static double[] series(double tail, int doubling) {
    AtomicReferenceArray<double[]> known = SERIES.get(tail);
    if (known == null) {
      if (SERIES.size() >= MAX_TAILS) {
        SERIES.clear();
      }
      known = SERIES.computeIfAbsent(tail, key -> new AtomicReferenceArray<>(DOUBLINGS));
    }
    if (known.get(doubling) == null) {
      known.set(doubling, fit(tail, doubling));
    }
    return known.get(doubling);
  }

  /** The logarithm of the quantile is nearly linear in 1/df. */
  private static double[] fit(double tail, int doubling) {
    double[] series = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      double angle = Math.PI * (i + 0.5) / TERMS;
      double log = Math.log(search(tail, 4 * Math.scalb(1.0, doubling) / (Math.cos(angle) + 3)));
      for (int k = 0; k < TERMS; k++) {
        series[k] += 2 * log * Math.cos(k * angle) / TERMS;
      }
    }
    return series;
  }

  private static double search(double tail, double df) {
    return TDistribution.of(df).inverseSurvivalProbability(tail);
  }
}
