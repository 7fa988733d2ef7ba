package org.simaudit.stats.internal.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.stats.internal.distributions.Homogeneity.Bin;

/** Expected figures are from SciPy 1.17. */
class DistributionsTest {
  private static Smirnov smirnov(double[] x, double[] y) {
    return Smirnov.of(new PooledOrder(x, y), () -> {});
  }

  private static double[] ramp(int count, double start, double step) {
    return IntStream.range(0, count).mapToDouble(i -> start + i * step).toArray();
  }

  // ks_2samp(x, y, method="exact"), but "asymp" for the million
  @ParameterizedTest
  @CsvSource({
    "2,-2,1,5000,1.5990404478080757e-07,1e-8", "1000,70.75,1,1000,0.012912352230759101,1e-8",
    "5000,150.75,1,5000,0.020914947385416365,3",
        "30,250000.25,33333.333333333,1000000,0.0387229430194986,3"
  })
  void smirnovAgreesAtAnySizes(int n, double start, double step, int m, double p, double percent) {
    assertThat(smirnov(ramp(n, start, step), ramp(m, 0, 1)).p())
        .isCloseTo(p, withinPercentage(percent));
  }

  @Property(seed = "1", tries = 100)
  void smirnovWithTiesIsTheShareOfAllDeals(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int n) {
    double[] all = new Random(seed).ints(9, 0, 5).asDoubleStream().toArray();
    Smirnov observed = deal(all, (1 << n) - 1);
    double share =
        IntStream.range(0, 1 << all.length)
            .filter(mask -> Integer.bitCount(mask) == n)
            .map(mask -> deal(all, mask).statistic() > observed.statistic() - 1e-9 ? 1 : 0)
            .average()
            .orElseThrow();
    assertThat(observed.p()).isCloseTo(share, within(1e-12));
  }

  @Test
  void smirnovCanBeCancelled() {
    PooledOrder order = new PooledOrder(ramp(3000, 50, 1), ramp(3000, 0, 1));
    assertThatThrownBy(
            () ->
                Smirnov.of(
                    order,
                    () -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @Property(seed = "1", tries = 200)
  void everyBinExpectsFiveAndNoValueIsLost(
      @ForAll long seed,
      @ForAll @IntRange(min = 30, max = 300) int n,
      @ForAll @IntRange(min = 3, max = 500) int levels) {
    Random random = new Random(seed);
    Homogeneity test =
        Homogeneity.of(
                new PooledOrder(
                    random.ints(n, 0, levels).asDoubleStream().toArray(),
                    random.ints(80, 0, levels).asDoubleStream().toArray()))
            .orElseThrow();
    assertThat(test.bins())
        .allMatch(bin -> (bin.first() + bin.second()) * Math.min(n, 80) >= 5 * (n + 80));
    assertThat(test.bins().stream().mapToInt(Bin::first).sum()).isEqualTo(n);
    assertThat(test.bins().stream().mapToInt(Bin::second).sum()).isEqualTo(80);
  }

  @Test
  void theValuesBelowACapGetABinOfTheirOwn() {
    double[] capped = Arrays.stream(ramp(200, 0, 1)).map(value -> Math.min(value, 25)).toArray();
    assertThat(Homogeneity.of(new PooledOrder(capped, ramp(50, 25, 0))).orElseThrow().bins())
        .last()
        .isEqualTo(new Bin(25, 25, 175, 50));
  }

  // The roots of ncf.sf, ncx2.sf and f.sf at 0.8
  @Test
  void detectableDifferencesAgreeWithTheNoncentralDistributions() {
    assertThat(DetectableShape.hotelling(0.05, 3, 10, 10)).isCloseTo(1.67054, withinPercentage(1));
    assertThat(DetectableShape.homogeneity(0.05, 5, 100, 100))
        .isCloseTo(0.25325, withinPercentage(1));
    assertThat(DetectableShape.varianceRatio(0.05, 10, 10)).isCloseTo(2.682519, within(1e-6));
  }

  private static Smirnov deal(double[] all, int mask) {
    return smirnov(pick(all, mask), pick(all, ~mask));
  }

  private static double[] pick(double[] all, int mask) {
    return IntStream.range(0, all.length)
        .filter(i -> (mask >> i & 1) == 1)
        .mapToDouble(i -> all[i])
        .toArray();
  }
}
