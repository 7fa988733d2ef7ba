package org.simaudit.stats.internal.distributions;

import java.util.Arrays;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.Sum;

/**
 * The area between two empirical distribution functions, the integral of |F - G|: the validation
 * metric of Ferson, Oberkampf and Ginzburg (2008), also known as the first Wasserstein distance.
 *
 * @param magnitude the size of the values that differ, by which to judge rounding in the area
 */
public record AreaMetric(double area, double magnitude) {
  /** The area for two samples of at least one finite value, in their unit. */
  public static AreaMetric between(double[] x, double[] y) {
    Require.atLeast(1, x);
    Require.atLeast(1, y);
    double[] first = x.clone();
    double[] second = y.clone();
    Arrays.sort(first);
    Arrays.sort(second);
    // Summed over the quantiles, where rounding between two values can be told from a difference.
    long whole = (long) x.length * y.length;
    Sum area = new Sum();
    double magnitude = 0;
    for (long done = 0; done < whole; ) {
      int i = (int) (done / y.length);
      int j = (int) (done / x.length);
      long next = Math.min((i + 1L) * y.length, (j + 1L) * x.length);
      double gap = Math.abs(Rounding.difference(first[i], second[j]));
      double weight = (double) (next - done) / whole;
      area.add(gap * weight);
      magnitude += gap == 0 ? 0 : Math.abs(first[i]) * weight;
      done = next;
    }
    return new AreaMetric(area.total(), magnitude);
  }
}
