package org.simaudit.stats.internal.regression;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.FDistribution;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.means.MeanDifference;
import org.simaudit.stats.internal.regression.LeastSquares.Coefficient;
import org.simaudit.stats.internal.regression.LeastSquares.Term;

/**
 * The F test that a straight line has both intercept and slope 0: the mean square of the fit over
 * that of the residuals, on (2, n - 2) degrees of freedom, or (1, n - 1) if the regressor is
 * constant. It assumes independent normal errors of equal variance.
 *
 * @param slope against no slope; its two means are the slope and 0
 * @param terms the numerator's degrees of freedom
 * @param df the denominator's
 */
public record ZeroLine(
    double intercept,
    MeanDifference slope,
    double residualSd,
    double statistic,
    int terms,
    int df) {

  /** Fits at least three finite pairs. */
  public static ZeroLine of(double[] regressor, double[] response) {
    Require.atLeast(3, response);
    LeastSquares fit =
        LeastSquares.fit(
            response, List.of(Term.constant("1", response.length), new Term("x", regressor)));
    double sd = fit.residualSd().orElseThrow();
    double explained =
        fit.coefficients().stream().mapToDouble(Coefficient::effect).reduce(0, Math::hypot);
    double ratio = explained == 0 ? 0 : explained / sd;
    Coefficient x =
        fit.coefficient("x")
            .filter(term -> !Rounding.isNoise(term.effect(), explained))
            .orElse(new Coefficient("x", 0, OptionalDouble.of(0), 0));
    int terms = fit.coefficients().size();
    return new ZeroLine(
        fit.coefficients().get(0).estimate(),
        MeanDifference.fromZero(x.estimate(), x.standardError().orElseThrow(), fit.df()),
        sd,
        ratio * ratio / terms,
        terms,
        fit.df());
  }

  public double p() {
    return FDistribution.of(terms, df).survivalProbability(statistic);
  }

  /**
   * The intercept that the test would catch 80% of the time, by Patnaik's (1949) approximation of
   * the noncentral F distribution.
   */
  public double detectableOffset(double alpha) {
    double critical = FDistribution.of(terms, df).inverseSurvivalProbability(alpha);
    double low = 1;
    double high = 4 * terms * critical + 100;
    while (high > 1.001 * low && Double.isFinite(high)) {
      double noncentrality = Math.sqrt(low) * Math.sqrt(high);
      double mean = terms + noncentrality;
      // Beyond this the numerator is as good as constant.
      double shape = Math.min(1e6, mean * mean / (mean + noncentrality));
      if (FDistribution.of(shape, df).survivalProbability(critical * terms / mean) < 0.8) {
        low = noncentrality;
      } else {
        high = noncentrality;
      }
    }
    return residualSd == 0 ? 0 : residualSd * Math.sqrt(high / (df + terms));
  }
}
