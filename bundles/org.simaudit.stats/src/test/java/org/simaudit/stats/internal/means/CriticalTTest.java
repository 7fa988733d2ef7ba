package org.simaudit.stats.internal.means;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class CriticalTTest {
  @Test
  void agreesWithTheLibraryToTwelveDigits() {
    SplittableRandom random = new SplittableRandom(7);
    for (double tail : new double[] {0.4, 0.25, 0.05, 0.025, 1e-3, 2.5e-6, 1e-10, 1e-12}) {
      for (int i = 0; i < 300; i++) {
        double df = Math.pow(2, i < 12 ? i : random.nextDouble(0, 12));
        double expected = TDistribution.of(df).inverseSurvivalProbability(tail);
        assertEquals(expected, CriticalT.of(tail, df), 1e-12 * expected, tail + " at " + df);
      }
    }
  }
}
