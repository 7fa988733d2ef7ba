package org.simaudit.stats.internal.regression;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.FDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.means.MeanDifference;
import org.simaudit.stats.internal.regression.LeastSquares.Coefficient;
import org.simaudit.stats.internal.regression.LeastSquares.Term;

/**
 * A least-squares line followed to x = 0. It assumes independent normal errors of equal variance.
 *
 * @param error the intercept's standard error, on {@code df} degrees of freedom
 * @param slopeP of the t test against a level line
 * @param bendP of the F test that a square and a cube of x add nothing to the line
 */
public record Extrapolation(
    double intercept, double error, int df, double slope, double slopeP, double bendP) {
  private static final double ROUNDING = 1e-12;

  /** Fits at least five finite points, with three or more different x. */
  public static Extrapolation of(double[] x, double[] y) {
    Require.atLeast(5, y);
    // Centred and scaled, since powers of an x far from 0 are nearly collinear.
    double centre = Descriptive.mean(x);
    double spread = Descriptive.sd(x);
    double[] u = Arrays.stream(x).map(each -> (each - centre) / spread).toArray();
    List<Term> terms =
        List.of(
            Term.constant("1", y.length),
            new Term("x", u),
            new Term("x2", Arrays.stream(u).map(each -> each * each).toArray()),
            new Term("x3", Arrays.stream(u).map(each -> each * each * each).toArray()));
    LeastSquares line = LeastSquares.fit(y, terms.subList(0, 2));
    Coefficient level = line.coefficients().get(0);
    Coefficient rise = line.coefficients().get(1);
    double riseError = rise.standardError().orElseThrow();
    double reach = centre / spread;
    double intercept = level.estimate() - rise.estimate() * reach;
    double noise = ROUNDING * (Math.abs(level.estimate()) + Math.abs(rise.estimate()));
    double error = Math.hypot(level.standardError().orElseThrow(), riseError * reach);
    return new Extrapolation(
        error <= noise && Math.abs(intercept) <= noise ? 0 : intercept,
        error,
        line.df(),
        rise.estimate() / spread,
        MeanDifference.fromZero(rise.estimate(), riseError, line.df()).p(),
        error == 0 ? 1 : bend(LeastSquares.fit(y, terms)));
  }

  /** Of the t test that the intercept is 0. */
  public double p() {
    return MeanDifference.fromZero(intercept, error, df).p();
  }

  /** The intercept's confidence interval. */
  public Interval interval(double alpha) {
    return MeanDifference.fromZero(intercept, error, df).interval(alpha);
  }

  private static double bend(LeastSquares curve) {
    int added = curve.coefficients().size() - 2;
    double gain =
        curve.coefficients().stream()
            .skip(2)
            .mapToDouble(Coefficient::effect)
            .reduce(0, Math::hypot);
    if (gain == 0) {
      return 1;
    }
    double ratio = gain / curve.residualSd().orElseThrow();
    return FDistribution.of(added, curve.df()).survivalProbability(ratio * ratio / added);
  }
}
