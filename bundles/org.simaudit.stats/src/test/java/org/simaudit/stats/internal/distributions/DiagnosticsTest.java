package org.simaudit.stats.internal.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.simaudit.stats.internal.means.Detectable;

class DiagnosticsTest {
  // SciPy: skew, kurtosis, skewtest and kurtosistest(alternative="greater").
  @Test
  void shapeAgreesWithScipy() {
    Normality shape =
        Normality.of(new double[] {1, 2, 2, 3, 3, 3, 4, 5, 7, 9, 14, 30}).orElseThrow();
    assertThat(shape.skewness()).isCloseTo(2.113571056459727, within(1e-12));
    assertThat(shape.kurtosis()).isCloseTo(3.5416240769230596, within(1e-12));
    assertThat(shape.skewnessP()).isCloseTo(0.0007577125608363576, within(1e-12));
    assertThat(shape.kurtosisP()).isCloseTo(0.001696340011146795, within(1e-12));
  }

  // SciPy: the root in d of nct.sf(t.isf(0.025, df), df, d) = 0.8.
  @Test
  void theDetectableDifferenceIsCloseToThatOfTheNoncentralT() {
    assertThat(Detectable.inErrors(0.05, 1)).isCloseTo(16.334, withinPercentage(2));
    assertThat(Detectable.inErrors(0.05, 2)).isCloseTo(5.6535, withinPercentage(1));
    assertThat(Detectable.inErrors(0.05, 8)).isCloseTo(3.2009, withinPercentage(0.2));
    assertThat(Detectable.inErrors(0.05, 58)).isCloseTo(2.8491, withinPercentage(0.1));
    assertThat(Detectable.inErrors(0.05, 900_000)).isCloseTo(2.8016, withinPercentage(0.1));
  }
}
