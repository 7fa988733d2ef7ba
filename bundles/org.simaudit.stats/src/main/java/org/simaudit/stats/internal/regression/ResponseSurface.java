package org.simaudit.stats.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.regression.LeastSquares.Term;

/**
 * A polynomial in factors that are coded from -1 to 1 (Kleijnen, Design and Analysis of Simulation
 * Experiments, 2015). Errors are taken to be independent and of equal variance.
 *
 * @param total the squares about the mean
 * @param pure the squares among trials with the same settings
 */
public record ResponseSurface(LeastSquares fit, Squares total, Squares pure) {
  /** The name of the intercept. */
  public static final String CONSTANT = "(constant)";

  /** A point whose leverage is this near to 1 is fitted whatever its value. */
  static final double NO_FREEDOM = 1e-9;

  /** A sum of squares with its degrees of freedom. */
  public record Squares(double sum, int df) {
    /** NaN without degrees of freedom. */
    public double mean() {
      return df == 0 ? Double.NaN : sum / df;
    }

    /** The F ratio; NaN where there is no error to compare with. */
    public double ratio(Squares error) {
      return error.mean() > 0 ? mean() / error.mean() : Double.NaN;
    }

    /** The p-value of the F ratio, or NaN. */
    public double p(Squares error) {
      double ratio = ratio(error);
      return Double.isNaN(ratio)
          ? ratio
          : FDistribution.of(df, error.df).survivalProbability(ratio);
    }
  }

  /** Fits the factors, which must vary, then their products in pairs, then their powers. */
  public static ResponseSurface of(
      double[] y, List<Term> factors, boolean interactions, int degree) {
    List<Term> coded = factors.stream().map(f -> new Term(f.name(), coded(f.values()))).toList();
    List<Term> terms = new ArrayList<>(List.of(Term.constant(CONSTANT, y.length)));
    terms.addAll(coded);
    for (int i = 0; interactions && i < coded.size(); i++) {
      for (Term other : coded.subList(i + 1, coded.size())) {
        terms.add(product(coded.get(i).name() + "*" + other.name(), coded.get(i), other));
      }
    }
    for (int power = 2; power <= degree; power++) {
      int exponent = power;
      for (Term factor : coded) {
        double[] values = Arrays.stream(factor.values()).map(v -> Math.pow(v, exponent)).toArray();
        terms.add(new Term(factor.name() + "^" + power, values));
      }
    }
    Squares total = new Squares(Descriptive.variance(y) * (y.length - 1), y.length - 1);
    return new ResponseSurface(LeastSquares.fit(y, terms), total, pureError(y, factors));
  }

  public Squares residual() {
    return new Squares(Arrays.stream(fit.residuals()).map(e -> e * e).sum(), fit.df());
  }

  /** What the residual has beyond the pure error. */
  public Squares lackOfFit() {
    return new Squares(Math.max(0, residual().sum() - pure.sum()), fit.df() - pure.df());
  }

  public double r2() {
    return 1 - residual().sum() / total.sum();
  }

  /** 1 - PRESS / total; NaN if some trial cannot be predicted from the others. */
  public double q2() {
    return 1 - Arrays.stream(leftOutErrors()).map(e -> e * e).sum() / total.sum();
  }

  /** Each response minus its prediction from all other trials, or NaN. */
  public double[] leftOutErrors() {
    double[] errors = new double[fit.residuals().length];
    for (int i = 0; i < errors.length; i++) {
      double free = 1 - fit.leverages()[i];
      errors[i] = free < NO_FREEDOM ? Double.NaN : fit.residuals()[i] / free;
    }
    return errors;
  }

  static double halfRange(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return all.getMax() / 2 - all.getMin() / 2;
  }

  static double[] coded(double[] values) {
    double low = Arrays.stream(values).min().orElseThrow();
    double half = halfRange(values);
    return Arrays.stream(values).map(v -> (v - low) / half - 1).toArray();
  }

  private static Term product(String name, Term first, Term second) {
    return new Term(
        name,
        IntStream.range(0, first.values().length)
            .mapToDouble(i -> first.values()[i] * second.values()[i])
            .toArray());
  }

  private static Squares pureError(double[] y, List<Term> factors) {
    Map<List<Double>, Integer> firsts = new HashMap<>(2 * y.length);
    int[] counts = new int[y.length];
    double[] means = new double[y.length];
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      int trial = i;
      Double[] setting = new Double[factors.size()];
      // Adding zero makes -0 the same setting as 0.
      Arrays.setAll(setting, j -> factors.get(j).values()[trial] + 0.0);
      int group = firsts.computeIfAbsent(List.of(setting), key -> trial);
      double step = y[i] - means[group];
      counts[group]++;
      means[group] += step / counts[group];
      sum += step * (y[i] - means[group]);
    }
    return new Squares(sum, y.length - firsts.size());
  }
}
