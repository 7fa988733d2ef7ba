package org.simaudit.stats.internal.agreement;

import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.Sum;

/**
 * The three parts of the efficiency of Gupta, Kling, Yilmaz and Martinez (2009). Each is 1 for a
 * perfect model.
 *
 * @param correlation Pearson's; 0 for a constant simulation, as in Knoben, Freer and Woods (2019)
 * @param sdRatio the simulated standard deviation over the observed
 * @param meanRatio the simulated mean over the observed
 */
public record KlingGupta(double correlation, double sdRatio, double meanRatio) {
  /** Compares at least two pairs, whose observed values vary and do not average 0. */
  public static KlingGupta of(double[] observed, double[] simulated) {
    Require.paired(observed, simulated);
    double observedMean = Descriptive.mean(observed);
    double simulatedMean = Descriptive.mean(simulated);
    if (!Rounding.varies(simulated)) {
      return new KlingGupta(0, 0, simulatedMean / observedMean);
    }
    double observedSd = Descriptive.sd(observed);
    double simulatedSd = Descriptive.sd(simulated);
    Sum products = new Sum();
    for (int i = 0; i < observed.length; i++) {
      products.add(
          (observed[i] - observedMean)
              / observedSd
              * ((simulated[i] - simulatedMean) / simulatedSd));
    }
    double correlation = Math.max(-1, Math.min(1, products.total() / (observed.length - 1)));
    return new KlingGupta(correlation, simulatedSd / observedSd, simulatedMean / observedMean);
  }

  /** 1 minus the distance of the three parts from their ideal. */
  public double efficiency() {
    return 1 - Math.hypot(correlation - 1, Math.hypot(sdRatio - 1, meanRatio - 1));
  }
}
