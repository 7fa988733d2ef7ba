package org.simaudit.stats.internal.means;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.Sum;

/**
 * Hotelling's (1931) two-sample test, T² = nm/(n + m) · d'S⁻¹d, for independent normal rows with
 * one covariance S. The variables are made orthogonal in turn, so S is never inverted and may be
 * singular: a variable without scatter of its own either repeats the earlier ones, and is left out,
 * or differs for certain.
 *
 * @param contributions each variable's term of T², d(j) · (S⁻¹d)(j) · nm/(n + m)
 * @param redundant the variables that were left out, from 0
 * @param size the rows of both samples
 */
public record Hotelling(List<Double> contributions, List<Integer> redundant, int size) {
  public Hotelling {
    contributions = List.copyOf(contributions);
    redundant = List.copyOf(redundant);
  }

  /**
   * Takes one array for each variable, with at least two more rows in all than variables.
   *
   * @param checkCancelled is called now and then, and may throw
   */
  public static Hotelling of(List<double[]> x, List<double[]> y, Runnable checkCancelled) {
    int k = x.size();
    int n = x.get(0).length;
    int m = y.get(0).length;
    Require.that(y.size() == k, "Both samples must have " + k + " variables", y.size());
    Require.that(n + m >= k + 2, "There must be at least " + (k + 2) + " rows", n + m);
    List<Blend> basis = new ArrayList<>();
    List<Integer> redundant = new ArrayList<>();
    double[] gaps = new double[k];
    double[] terms = new double[k];
    for (int j = 0; j < k; j++) {
      checkCancelled.run();
      Require.paired(x.get(j), x.get(0));
      Require.paired(y.get(j), y.get(0));
      Blend blend = new Blend(x.get(j), y.get(j), j, k);
      gaps[j] = blend.gap;
      basis.forEach(blend::remove);
      if (!blend.isNoise(Math.sqrt(blend.dot(blend) / (n + m)))) {
        basis.add(blend);
        double factor = blend.gap / blend.dot(blend) * n * m / (n + m) * (n + m - 2);
        for (int i = 0; i <= j; i++) {
          terms[i] += factor * blend.weights[i] * gaps[i];
        }
      } else if (blend.isNoise(blend.gap)) {
        redundant.add(j);
      } else {
        terms[j] = Double.POSITIVE_INFINITY;
      }
    }
    return new Hotelling(IntStream.range(0, k).mapToObj(j -> terms[j]).toList(), redundant, n + m);
  }

  /** The number of variables that count. */
  public int df() {
    return contributions.size() - redundant.size();
  }

  public int dfDenominator() {
    return size - df() - 1;
  }

  /** T² scaled to follow F. */
  public double statistic() {
    double squared = contributions.stream().mapToDouble(Double::doubleValue).sum();
    return squared <= 0 ? 0 : squared * dfDenominator() / df() / (size - 2);
  }

  public double p() {
    return df() == 0 ? 1 : FDistribution.of(df(), dfDenominator()).survivalProbability(statistic());
  }

  /** The variable with the largest term, from 0. */
  public int largest() {
    return contributions.indexOf(contributions.stream().max(Double::compare).orElseThrow());
  }

  /** A weighted sum of the variables, each scaled to a magnitude near 1. */
  private static final class Blend {
    private final double[] deviations;
    private final double[] weights;
    private double gap;

    Blend(double[] x, double[] y, int variable, int variables) {
      double scale = Math.max(Descriptive.scaleOf(x), Descriptive.scaleOf(y));
      double first = Descriptive.mean(x) / scale;
      double second = Descriptive.mean(y) / scale;
      deviations = new double[x.length + y.length];
      for (int i = 0; i < deviations.length; i++) {
        deviations[i] = i < x.length ? x[i] / scale - first : y[i - x.length] / scale - second;
      }
      weights = new double[variables];
      weights[variable] = 1;
      gap = Rounding.difference(first, second, 1);
    }

    double dot(Blend other) {
      Sum sum = new Sum();
      for (int i = 0; i < deviations.length; i++) {
        sum.add(deviations[i] * other.deviations[i]);
      }
      return sum.total();
    }

    void remove(Blend other) {
      double slope = dot(other) / other.dot(other);
      for (int i = 0; i < deviations.length; i++) {
        deviations[i] -= slope * other.deviations[i];
      }
      for (int j = 0; j < weights.length; j++) {
        weights[j] -= slope * other.weights[j];
      }
      gap -= slope * other.gap;
    }

    boolean isNoise(double value) {
      return Rounding.isNoise(value, Descriptive.magnitude(weights));
    }
  }
}
