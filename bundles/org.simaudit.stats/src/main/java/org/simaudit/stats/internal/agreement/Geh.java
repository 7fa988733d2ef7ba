package org.simaudit.stats.internal.agreement;

import java.util.Arrays;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;

/**
 * The statistic of Geoffrey E. Havers for traffic counts, as in the UK's Transport Analysis
 * Guidance M3.1: the root of 2 (S - O)^2 / (S + O). It has a unit, and is meant for hourly flows.
 */
public final class Geh {
  private Geh() {}

  /**
   * The GEH of each pair of counts, none of them negative. That of 0 and 0 is 0.
   *
   * @param minutes the time over which each was counted
   */
  public static double[] of(double[] observed, double[] simulated, double minutes) {
    Require.that(minutes > 0, "The minutes must be above 0", minutes);
    double[] geh = Rounding.differences(observed, simulated);
    double toHourly = Math.sqrt(60 / minutes);
    Arrays.setAll(
        geh,
        i ->
            geh[i] == 0
                ? 0
                : toHourly * Math.abs(geh[i]) / Math.sqrt(observed[i] / 2 + simulated[i] / 2));
    return geh;
  }
}
