package org.simaudit.stats.internal.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.stats.internal.Descriptive;

class PairedErrorsTest {
  // With NumPy 2.4: sqrt(mean((x - y)**2)), mean(abs(x - y)), 1 - sum((x - y)**2) / sum((x -
  // mean(x))**2)
  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1, 1e300})
  void agreesWithNumpyInAnyUnit(double unit) {
    PairedErrors agreement =
        PairedErrors.of(
            Descriptive.scaled(new double[] {4.1, 5.2, 3.6, 4.8, 3.9}, unit),
            Descriptive.scaled(new double[] {3.8, 5.3, 3.1, 4.1, 3.7}, unit));
    assertThat(agreement.rmse() * unit).isCloseTo(0.41952353926806063, within(1e-14));
    assertThat(agreement.mae() * unit).isCloseTo(0.36, within(1e-14));
    assertThat(agreement.bias() * unit).isCloseTo(0.32, within(1e-14));
    assertThat(agreement.nse().orElseThrow()).isCloseTo(0.49656750572082387, within(1e-14));
  }

  @Test
  void observationsThatDifferOnlyByRoundingHaveNoEfficiency() {
    assertThat(PairedErrors.of(new double[] {0.3, 0.1 + 0.2}, new double[] {1, 2}).nse()).isEmpty();
  }

  @Test
  void differencesBeyondTheRangeAreReported() {
    assertThat(PairedErrors.of(new double[] {1e308, 0}, new double[] {-1e308, 0}).isFinite())
        .isFalse();
  }

  @Property(seed = "5", tries = 100)
  void theErrorsAreOrdered(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int count) {
    Random random = new Random(seed);
    PairedErrors agreement =
        PairedErrors.of(random.doubles(count).toArray(), random.doubles(count).toArray());
    assertThat(agreement.mae()).isBetween(Math.abs(agreement.bias()), agreement.rmse());
    assertThat(agreement.nse().orElseThrow()).isLessThan(1);
  }
}
