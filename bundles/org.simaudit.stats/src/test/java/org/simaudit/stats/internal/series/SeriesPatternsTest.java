package org.simaudit.stats.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.means.MeanDifference;

class SeriesPatternsTest {
  // Q by its formula in NumPy; scipy.stats.chi2.sf(q, 10)
  @Test
  void ljungBoxAgreesWithScipy() {
    Autoregression memory = Autoregression.of(centred(60, i -> i * i % 17 + 3 * Math.sin(i / 2.0)));
    assertThat(memory.q()).isCloseTo(42.94644603928677, within(1e-10));
    assertThat(memory.p()).isCloseTo(5.083871246989658e-06, within(1e-15));
  }

  @Test
  void findsTheOrderOfAnAutoregression() {
    Random random = new Random(1);
    double[] values = new double[2000];
    for (int i = 2; i < values.length; i++) {
      values[i] = 0.5 * values[i - 1] + 0.3 * values[i - 2] + random.nextGaussian();
    }
    assertThat(Autoregression.of(centred(2000, i -> values[i])).order()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"2.3", "7", "23.4", "45"})
  void findsAPeriodBetweenTheFrequenciesOfTheTransform(double period) {
    Cycle cycle = Cycle.strongest(centred(100, i -> Math.sin(1 + 2 * Math.PI * i / period)));
    assertThat(cycle.period() / period).isCloseTo(1, within(0.005));
    assertThat(cycle.share()).isGreaterThan(0.999);
  }

  // scipy.stats.ttest_ind(equal_var=False) on the logarithms of the mean of bins 3 and 4 of
  // scipy.signal.spectrogram(values, window=0.5 - 0.5 * cos(2 * pi * (arange(16) + 0.5) / 16),
  // noverlap=8)
  @Test
  void bandPowersAgreeWithScipy() {
    MeanDifference band =
        BandSpectra.of(centred(128, i -> i * i % 17), centred(128, i -> i * i * i % 23), () -> {})
            .bands()
            .get(1)
            .logPower();
    assertThat(band.first()).isCloseTo(4.378498695389352, within(1e-7));
    assertThat(band.second()).isCloseTo(3.872724375379662, within(1e-7));
    assertThat(band.df()).isCloseTo(20.71665476865342, within(1e-6));
  }

  @Property(tries = 30, seed = "1")
  void theUnitsAndTheOrderOfTheSidesDoNotChangeAPValue(@ForAll long seed) {
    Random random = new Random(seed);
    double[] at = centred(100, i -> i);
    double[] x = centred(100, i -> random.nextGaussian() + Math.sin(i));
    double[] y = centred(100, i -> random.nextGaussian());
    double[] u = Arrays.stream(x).map(value -> 1e200 * (value + 1000)).toArray();
    double[] v = Arrays.stream(y).map(value -> 1e200 * (value + 1000)).toArray();
    assertThat(ResidualPatterns.of(at, v, u, () -> {}).p())
        .isCloseTo(ResidualPatterns.of(at, x, y, () -> {}).p(), within(1e-8));
    assertThat(BandSpectra.of(v, u, () -> {}).p())
        .isCloseTo(BandSpectra.of(x, y, () -> {}).p(), within(1e-8));
  }

  private static double[] centred(int count, IntToDoubleFunction value) {
    double[] values = IntStream.range(0, count).mapToDouble(value).toArray();
    double mean = Descriptive.mean(values);
    return Arrays.stream(values).map(each -> each - mean).toArray();
  }
}
