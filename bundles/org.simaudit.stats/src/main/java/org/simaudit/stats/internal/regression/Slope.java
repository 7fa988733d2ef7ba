package org.simaudit.stats.internal.regression;

import java.util.List;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.means.MeanDifference;
import org.simaudit.stats.internal.regression.LeastSquares.Term;

/**
 * The least-squares slope of independent points. Its standard error is the larger of the usual one
 * and HC3 (MacKinnon and White, 1985), since a simulation's scatter often grows with its load.
 */
public record Slope(double estimate, double standardError, int df) {
  /** Takes at least three points, whose x varies. */
  public static Slope of(double[] x, double[] y) {
    double[] coded = ResponseSurface.coded(x);
    double mean = Descriptive.mean(coded);
    LeastSquares fit =
        LeastSquares.fit(y, List.of(Term.constant("1", x.length), new Term("x", coded)));
    double[] parts = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double free = 1 - fit.leverages()[i];
      parts[i] =
          free < ResponseSurface.NO_FREEDOM ? 0 : (coded[i] - mean) * fit.residuals()[i] / free;
    }
    double robust =
        Descriptive.rms(parts)
            * Math.sqrt(x.length)
            / (Descriptive.variance(coded) * (x.length - 1));
    LeastSquares.Coefficient slope = fit.coefficient("x").orElseThrow();
    double half = ResponseSurface.halfRange(x);
    double estimate =
        Rounding.isNoise(slope.estimate(), Descriptive.magnitude(y)) ? 0 : slope.estimate();
    return new Slope(
        estimate / half, Math.max(robust, slope.standardError().orElseThrow()) / half, fit.df());
  }

  /** The two-sided interval. */
  public Interval interval(double alpha) {
    return MeanDifference.fromZero(estimate, standardError, df).interval(alpha);
  }

  /** 1 or -1 if the interval lies on that side of zero, else 0. */
  public int sign(double alpha) {
    Interval interval = interval(alpha);
    return interval.low() > 0 ? 1 : interval.high() < 0 ? -1 : 0;
  }
}
