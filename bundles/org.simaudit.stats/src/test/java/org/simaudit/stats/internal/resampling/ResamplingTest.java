package org.simaudit.stats.internal.resampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.means.MeanComparisons;

class ResamplingTest {
  private static final Bootstrap BOOTSTRAP = new Bootstrap(1000, 1, () -> {});

  @Test
  void theStudentisedIntervalAllowsForSkew() {
    // NumPy, 10⁶ resamples b: quantile(abs(b.mean(1) - d.mean()) / sem(b, axis=1), 0.9) * sem(d)
    double[] d = {0.3, -0.1, 0.5, 0.7, 0.2, 2.5, 0.4, 0.6};
    Interval interval =
        new Bootstrap(50_000, 1, () -> {})
            .ofMean(MeanComparisons.oneSample(d, 0).orElseThrow(), 0.1, d);
    assertThat(half(interval)).isCloseTo(1.0159, withinPercentage(3));
  }

  @Test
  void eightRunsASideKeepAlpha() {
    Random random = new Random(1);
    int alarms = 0;
    for (int trial = 0; trial < 1000; trial++) {
      Interval interval = ofMean(normal(random, 8), normal(random, 8), 0.1);
      alarms += interval.low() > 0 || interval.high() < 0 ? 1 : 0;
    }
    assertThat(alarms).isBetween(60, 120);
  }

  @Test
  void longSamplesGetTheIntervalsOfTheory() {
    Random random = new Random(2);
    int n = 40_000;
    double[] x = normal(random, n);
    double[] y = Arrays.stream(x).map(v -> 0.8 * v + 0.6 * random.nextGaussian()).toArray();
    assertThat(half(ofMean(x, y, 0.05))).isCloseTo(1.96 * Math.sqrt(2.0 / n), withinPercentage(10));
    // A normal median has the variance π/(2n), and two of them the covariance asin(r)/n.
    Bootstrap.QuantileDifference apart = BOOTSTRAP.ofQuantile(x, y, false, 0.5, 0.05);
    assertThat(apart.first()).isEqualTo(Descriptive.quantile(x, 0.5));
    assertThat(half(apart.interval()))
        .isCloseTo(1.96 * Math.sqrt(Math.PI / n), withinPercentage(15));
    assertThat(half(BOOTSTRAP.ofQuantile(x, y, true, 0.5, 0.05).interval()))
        .isCloseTo(1.96 * Math.sqrt((Math.PI - 2 * Math.asin(0.8)) / n), withinPercentage(15));
  }

  @Test
  void longSamplesOfFewValuesAreResampled() {
    double[] counts = new Random(3).ints(20_000, 0, 3).asDoubleStream().toArray();
    double[] more = Arrays.stream(counts).map(count -> count + 1).toArray();
    assertThat(BOOTSTRAP.ofQuantile(counts, more, true, 0.9, 0.05).interval())
        .isEqualTo(new Interval(-1, -1));
  }

  @Property(tries = 20, seed = "3")
  void aSmallerAlphaWidensTheIntervalWithoutBound(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = Arrays.stream(normal(random, 9)).map(Math::exp).toArray();
    double[] y = normal(random, 12);
    double[] alphas = {0.5, 0.1, 0.05, 0.021, 0.019, 1e-3, 1e-6, 1e-9};
    assertThat(Arrays.stream(alphas).map(alpha -> half(ofMean(x, y, alpha))).toArray())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(
            Arrays.stream(alphas)
                .map(alpha -> BOOTSTRAP.ofQuantile(x, y, false, 0.5, alpha).interval().high())
                .toArray())
        .isSorted();
  }

  @Test
  void resamplingCanBeCancelled() {
    Bootstrap cancelled =
        new Bootstrap(
            1000,
            1,
            () -> {
              throw new CancellationException();
            });
    double[] x = {1, 2, 3, 4, 5};
    assertThatThrownBy(() -> cancelled.ofQuantile(x, x, true, 0.5, 0.05))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void pseudoValuesSurviveAnOutlierAndAnOffset() {
    double[] outlier = {1, 2, 3, 1e9};
    assertThat(Jackknife.ofSd(outlier)[3]).isCloseTo(4 * Descriptive.sd(outlier) - 3, within(1e-5));
    assertThat(Jackknife.ofSd(new double[] {1e11 + 1, 1e11 + 2, 1e11 + 7}))
        .containsExactly(Jackknife.ofSd(new double[] {1, 2, 7}), within(1e-10));
  }

  private static Interval ofMean(double[] x, double[] y, double alpha) {
    return BOOTSTRAP.ofMean(MeanComparisons.welch(x, y).orElseThrow(), alpha, x, y);
  }

  private static double[] normal(Random random, int count) {
    return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
  }

  private static double half(Interval interval) {
    return (interval.high() - interval.low()) / 2;
  }
}
