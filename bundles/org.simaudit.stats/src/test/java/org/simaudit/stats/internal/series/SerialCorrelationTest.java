package org.simaudit.stats.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SerialCorrelationTest {
  @Test
  void agreesWithScipy() {
    // c = 1 - sum(diff(v)**2) / 2 / sum((v - mean(v))**2); scipy.stats.norm.sf(c / sqrt(8 / 99)),
    // SciPy 1.17
    SerialCorrelation correlation =
        SerialCorrelation.of(new double[] {1, 3, 2, 5, 4, 6, 8, 7, 9, 12}).orElseThrow();
    assertThat(correlation.estimate()).isCloseTo(0.8222862632084534, within(1e-14));
    assertThat(correlation.p()).isCloseTo(0.001910043739495245, within(1e-14));
  }

  @Test
  void holdsItsLevelOnTenIndependentValues() {
    Random random = new Random(7);
    long alarms =
        IntStream.range(0, 10_000)
            .mapToObj(trial -> DoubleStream.generate(random::nextGaussian).limit(10).toArray())
            .filter(values -> SerialCorrelation.of(values).orElseThrow().p() < 0.02)
            .count();
    assertThat(alarms).isBetween(100L, 250L);
  }

  @Test
  void needsThreeValuesThatVary() {
    assertThat(SerialCorrelation.of(new double[] {1, 2})).isEmpty();
    assertThat(SerialCorrelation.of(new double[] {3, 3, 3, 3})).isEmpty();
  }
}
