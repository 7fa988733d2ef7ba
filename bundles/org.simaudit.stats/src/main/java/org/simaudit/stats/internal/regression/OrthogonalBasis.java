package org.simaudit.stats.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.Sum;

/**
 * A QR factorisation that grows column by column: Gram-Schmidt, run twice, which keeps Q orthogonal
 * to rounding (Giraud, Langou and Rozložník, 2005). That of commons-math3 cannot leave a dependent
 * column out, and builds Q as an n by n matrix.
 */
final class OrthogonalBasis {
  private final List<double[]> q = new ArrayList<>();
  private final List<double[]> columnsOfR = new ArrayList<>();
  private final List<Double> lengths = new ArrayList<>();

  /**
   * A vector as a combination of the columns so far, and what they leave of it.
   *
   * @param along its coordinates in Q
   * @param weights the factor of each column
   * @param magnitude the lengths that went into the rest, which set the size of its rounding error
   */
  record Split(double[] along, double[] weights, double[] rest, double length, double magnitude) {
    boolean isExact() {
      return Rounding.isNoise(norm(rest), magnitude);
    }
  }

  /** Splits a vector whose squares are within the range of a double. */
  Split split(double[] vector) {
    double[] rest = vector.clone();
    double[] along = new double[q.size()];
    for (int pass = 0; pass < 2; pass++) {
      for (int j = 0; j < along.length; j++) {
        double[] unit = q.get(j);
        double part = dot(unit, rest);
        along[j] += part;
        for (int i = 0; i < rest.length; i++) {
          rest[i] -= part * unit[i];
        }
      }
    }
    double[] weights = solve(along);
    double length = norm(vector);
    double magnitude = length;
    for (int j = 0; j < weights.length; j++) {
      magnitude += Math.abs(weights[j]) * lengths.get(j);
    }
    return new Split(along, weights, rest, length, magnitude);
  }

  /** Adds the column that was split last, which must not be exact. */
  void add(Split split) {
    double height = norm(split.rest());
    double[] column = Arrays.copyOf(split.along(), q.size() + 1);
    column[q.size()] = height;
    columnsOfR.add(column);
    q.add(Descriptive.scaled(split.rest(), height));
    lengths.add(split.length());
  }

  /** Whether a column's part in a split is more than rounding. */
  boolean contributes(int column, Split split) {
    return !Rounding.isNoise(split.weights()[column] * lengths.get(column), split.magnitude());
  }

  /** The diagonal of the inverse of X'X. */
  double[] varianceFactors() {
    double[] factors = new double[q.size()];
    for (int k = 0; k < factors.length; k++) {
      double[] unit = new double[factors.length];
      unit[k] = 1;
      addSquares(solve(unit), factors);
    }
    return factors;
  }

  /** The diagonal of QQ'. */
  double[] leverages(int rows) {
    double[] leverages = new double[rows];
    q.forEach(unit -> addSquares(unit, leverages));
    return leverages;
  }

  private double[] solve(double[] along) {
    double[] weights = along.clone();
    for (int j = weights.length - 1; j >= 0; j--) {
      double[] column = columnsOfR.get(j);
      weights[j] /= column[j];
      for (int i = 0; i < j; i++) {
        weights[i] -= weights[j] * column[i];
      }
    }
    return weights;
  }

  private static void addSquares(double[] values, double[] totals) {
    for (int i = 0; i < values.length; i++) {
      totals[i] += values[i] * values[i];
    }
  }

  private static double norm(double[] values) {
    return Math.sqrt(dot(values, values));
  }

  private static double dot(double[] first, double[] second) {
    Sum sum = new Sum();
    for (int i = 0; i < first.length; i++) {
      sum.add(first[i] * second[i]);
    }
    return sum.total();
  }
}
