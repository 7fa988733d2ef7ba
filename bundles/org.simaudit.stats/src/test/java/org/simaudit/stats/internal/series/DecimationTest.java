package org.simaudit.stats.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.means.MeanComparisons;

class DecimationTest {
  /** The length of the runs in Table 2 of the method's paper. */
  private static final int LENGTH = 3000;

  private static final double[] WAVE =
      IntStream.range(0, 1003)
          .mapToDouble(i -> 10 + 3 * Math.sin(i / 5.0) + i * i % 17 / 4.0)
          .toArray();

  @Test
  void theSpectrumIsThatOfScipy() {
    // scipy.signal.welch(WAVE, window=numpy.hanning(258)[1:-1], noverlap=128, detrend=False) over
    // its sum, SciPy 1.17
    double[] shares = Spectrum.shares(WAVE).orElseThrow();
    assertThat(new double[] {shares[0], shares[1], shares[8], shares[60]})
        .containsExactly(
            new double[] {
              0.6402894995240669, 0.3165179685898987, 0.01942916636838083, 0.0008739748503712951
            },
            within(1e-13));
    assertThat(shares[128]).isCloseTo(6.172174846869146e-14, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void reproducesRowsOfThePapersTable(long seed) {
    double[] poisson =
        PoissonDistribution.of(100)
            .createSampler(new Random(seed)::nextLong)
            .samples(LENGTH)
            .asDoubleStream()
            .toArray();
    assertThat(degree(draw(NormalDistribution.of(1000, 100), seed), 0.05)).isEqualTo(128);
    assertThat(degree(poisson, 0.05)).isEqualTo(128);
    assertThat(degree(draw(GammaDistribution.of(100, 0.01), seed), 0.05)).isEqualTo(128);
    assertThat(degree(draw(GammaDistribution.of(10, 0.1), seed), 0.05)).isEqualTo(2);
    assertThat(Decimation.of(draw(GammaDistribution.of(1, 1), seed), 0.05, 5))
        .isInstanceOf(Decimation.NotDecimable.class);
  }

  @Test
  void aTinyLossIsSetByTheWindowsLeakage() {
    // The paper has 16 here. SciPy's spectrum with this window gives 14 too.
    assertThat(degree(draw(NormalDistribution.of(1000, 0.01), 1), 1e-8)).isEqualTo(14);
  }

  @Test
  void reproducesThePapersChoiceOfSequences() {
    assertThat(Decimation.strides(128, 10))
        .containsExactly(1, 15, 29, 43, 57, 71, 85, 99, 113, 128);
    assertThat(Decimation.strides(2, 5)).containsExactly(1, 2);
  }

  @Test
  void eachSequenceStartsAtTheFirstValue() {
    double[] ramp = IntStream.range(0, 257).mapToDouble(i -> 1000 + i).toArray();
    // Strides 1, 64 and 128 all end at 1256; stride 43 of four sets ends at 1215.
    assertThat(((Decimation.Sequences) Decimation.of(ramp, 0.05, 3)).means())
        .containsExactly(1128, 1128, 1128);
    assertThat(((Decimation.Sequences) Decimation.of(ramp, 0.05, 4)).means()[1]).isEqualTo(1107.5);
  }

  @Test
  void takesOneWholeSegment() {
    assertThat(Decimation.of(new double[255], 0.05, 5)).isInstanceOf(Decimation.TooShort.class);
    assertThat(degree(new double[256], 0.05)).isEqualTo(128);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-290, 1, 1e290})
  void theUnitDoesNotMatter(double unit) {
    assertThat(degree(Descriptive.scaled(WAVE, unit), 0.01)).isEqualTo(8);
  }

  @Test
  void leavesNoThreadThatKeepsTheProgramAlive() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Spectrum.shares(new Random(1).doubles(100_000).toArray());
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> !thread.isDaemon())
        .isSubsetOf(before);
  }

  @Test
  void failsACorrectModelFarMoreOftenThanPredictionDoes() {
    Random random = new Random(9);
    int trials = 1000;
    int decimation = 0;
    int prediction = 0;
    for (int trial = 0; trial < trials; trial++) {
      double[] run =
          DoubleStream.generate(() -> random.nextGaussian(1000, 300)).limit(LENGTH).toArray();
      double[] model =
          DoubleStream.generate(() -> random.nextGaussian(1000, 300 / Math.sqrt(LENGTH)))
              .limit(5)
              .toArray();
      double[] means = ((Decimation.Sequences) Decimation.of(run, 0.05, 5)).means();
      decimation += MeanComparisons.welch(means, model).orElseThrow().p() < 0.1 ? 1 : 0;
      prediction +=
          MeanComparisons.prediction(Descriptive.mean(run), model).orElseThrow().p() < 0.1 ? 1 : 0;
    }
    assertThat(decimation).isGreaterThan(trials / 5);
    assertThat(prediction).isBetween(70, 130);
  }

  @Property(seed = "4", tries = 200)
  void stridesRiseFromOneToM(
      @ForAll @IntRange(min = 2, max = 128) int m, @ForAll @IntRange(min = 2, max = 128) int sets) {
    assertThat(Decimation.strides(m, sets))
        .hasSize(Math.min(m, sets))
        .startsWith(1)
        .endsWith(m)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  private static int degree(double[] run, double loss) {
    return ((Decimation.Sequences) Decimation.of(run, loss, 5)).m();
  }

  private static double[] draw(ContinuousDistribution distribution, long seed) {
    return distribution.createSampler(new Random(seed)::nextLong).samples(LENGTH).toArray();
  }
}
