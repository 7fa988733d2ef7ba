package org.simaudit.engine.internal.techniques.criteria;

import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.CurveVerdict;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;

/** The figures of the system that criteria divide by, and what they say if one is 0. */
final class Divisors {
  private Divisors() {}

  /** The system's mean, unless that is 0 or only the rounding of values that cancel. */
  static double mean(CurveVerdict curves, String criterion) {
    double mean = curves.agreement().observedMean();
    if (Rounding.isNoise(mean, Descriptive.rms(curves.pairs().system()))) {
      throw new UndecidedException(
          "the system's mean is 0 ("
              + curves.pairs().description()
              + "), and "
              + criterion
              + " divides by it. Use nse, or rmse with a limit.",
          Alternative.use(NseTechnique.ID));
    }
    return mean;
  }

  /** Gives up on a system that does not vary. */
  static UndecidedException constant(Pairs pairs, String criterion) {
    return new UndecidedException(
        "the system stays at "
            + Numbers.brief(pairs.system()[0])
            + " ("
            + pairs.description()
            + "), so there is no variation for the model to reproduce, and no "
            + criterion
            + ". Use value with a tolerance, or rmse with a limit.",
        Alternative.use("value"));
  }
}
