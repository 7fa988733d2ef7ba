package org.simaudit.stats.internal.means;

import org.apache.commons.statistics.distribution.NakagamiDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The true difference that a two-sided test catches 80% of the time. */
public final class Detectable {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** The standard normal quantile at 80%. */
  public static final double Z_POWER = NORMAL.inverseCumulativeProbability(0.8);

  /** From here on, Student's t is normal to more digits than matter. */
  private static final double NORMAL_DF = 1e6;

  /** From here on, the series errs by far less than a close call. */
  private static final double SERIES_DF = 16;

  private static final double CLOSE_CALL = 1e-4;

  private Detectable() {}

  /**
   * The difference in standard errors. The test rejects when Z + d exceeds t·S, with S the
   * estimated error over the true one. Taking Z - t·S as normal (Jennett and Welch, 1939) gives d =
   * t·E(S) + z·sqrt(1 + t²·Var(S)), within 3% of the noncentral t's answer for alpha up to 0.1.
   *
   * @param df the degrees of freedom of the error, infinite if it is known
   */
  public static double inErrors(double alpha, double df) {
    if (df > NORMAL_DF) {
      return NORMAL.inverseSurvivalProbability(alpha / 2) + Z_POWER;
    }
    return inErrors(alpha, df, NakagamiDistribution.of(df / 2, 1).getMean());
  }

  private static double inErrors(double alpha, double df, double mean) {
    double t = CriticalT.of(alpha / 2, df);
    return t * mean + Z_POWER * Math.hypot(1, t * Math.sqrt(Math.max(0, 1 - mean * mean)));
  }

  /**
   * The size to which a sample of n, at least 2, must grow to halve that difference, if the other
   * sample grows in proportion. It is at most 4n, and less where the degrees of freedom are few.
   */
  public static long sizeToHalve(double alpha, double df, int n) {
    double goal = inErrors(alpha, df) / 2;
    long tooFew = n;
    long enough = 4L * n;
    while (enough - tooFew > 1) {
      long size = (tooFew + enough) / 2;
      if (reaches(alpha, df * (size - 1) / (n - 1), Math.sqrt((double) n / size), goal)) {
        enough = size;
      } else {
        tooFew = size;
      }
    }
    return enough;
  }

  /**
   * Only a close call needs the gamma functions behind E(S); its series in 1/df settles the rest.
   */
  private static boolean reaches(double alpha, double df, double shrinkage, double goal) {
    if (df >= SERIES_DF && df <= NORMAL_DF) {
      double x = 1 / df;
      double mean = 1 + x * (-1.0 / 4 + x * (1.0 / 32 + x * (5.0 / 128 - x * 21 / 2048)));
      double rough = inErrors(alpha, df, mean) * shrinkage;
      if (Math.abs(rough - goal) > CLOSE_CALL * goal) {
        return rough <= goal;
      }
    }
    return inErrors(alpha, df) * shrinkage <= goal;
  }
}
