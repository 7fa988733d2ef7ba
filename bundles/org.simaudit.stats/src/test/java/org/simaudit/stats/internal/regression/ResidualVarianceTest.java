package org.simaudit.stats.internal.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The numbers are small enough to check on paper. */
class ResidualVarianceTest {
  @Test
  void repeatsGiveThePooledVariance() {
    double[] x = {1, 2, 1, 2, 1, 2, 1, 2};
    double[] y = {0, 50, 2, 54, 0, 50, 2, 54};
    assertThat(ResidualVariance.of(x, y)).isCloseTo((4 + 16) / 6.0, within(1e-12));
  }

  @Test
  void otherwiseEachPointMeetsTheLineThroughItsNeighbours() {
    double[] x = {1, 2, 3, 4, 5, 6, 7};
    assertThat(ResidualVariance.of(x, x)).isZero();
    assertThat(ResidualVariance.of(x, new double[] {0, 3, 0, 3, 0, 3, 0}))
        .isCloseTo(9 / 1.5, within(1e-12));
  }

  @Test
  void tooFewPointsExplainNothing() {
    double[] x = {1, 2, 3, 4, 5, 6};
    assertThat(ResidualVariance.of(x, x)).isInfinite();
  }
}
