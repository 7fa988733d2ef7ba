package org.simaudit.stats.internal.means;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;

/**
 * Expected values are from SciPy 1.17: each result's statistic, df, pvalue and
 * confidence_interval(0.9).
 */
class MeanComparisonsTest {
  private static final double[] X = {4.1, 5.2, 3.6, 4.8, 3.9};
  private static final double[] Y = {2.2, 2.9, 1.8, 2.5, 3.1, 2.0, 2.4};
  private static final double[] Z = {3.8, 5.3, 3.1, 4.1, 3.7};

  @Test
  void welch() {
    // ttest_ind(X, Y, equal_var=False)
    assertFigures(
        MeanComparisons.welch(X, Y),
        5.534713861508637,
        6.785318517249527,
        0.0009716231836044763,
        1.2502538185000698,
        2.5611747529285007);
    // ttest_ind([1, 2], [4, 9], equal_var=False)
    assertFigures(
        MeanComparisons.welch(new double[] {1, 2}, new double[] {4, 9}),
        -1.9611613513818404,
        1.0798722044728435,
        0.2856363232446614,
        -19.22047976456794,
        9.220479764567926);
  }

  @Test
  void oneSample() {
    // ttest_1samp(X - 4, 0)
    assertFigures(
        MeanComparisons.oneSample(X, 4),
        1.0824161463867812,
        4,
        0.33995839162989083,
        -0.3102483327708603,
        0.9502483327708597);
  }

  @Test
  void paired() {
    // ttest_rel(X, Z)
    assertFigures(
        MeanComparisons.paired(X, Z),
        2.359071298478354,
        4,
        0.07774164094789986,
        0.030822232433350194,
        0.6091777675666497);
  }

  @Test
  void prediction() {
    // ttest_ind([3.5], Y): the pooled test with a sample of one is the prediction interval.
    assertFigures(
        MeanComparisons.prediction(3.5, Y),
        2.17468564209207,
        6,
        0.07259132354917161,
        0.11557931565756985,
        2.055849255771001);
  }

  @Test
  void oneValueIsTooFew() {
    double[] one = {1};
    assertThat(MeanComparisons.welch(one, Y)).isEmpty();
    assertThat(MeanComparisons.welch(X, one)).isEmpty();
    assertThat(MeanComparisons.oneSample(one, 1)).isEmpty();
    assertThat(MeanComparisons.paired(one, one)).isEmpty();
    assertThat(MeanComparisons.prediction(1, one)).isEmpty();
  }

  @Test
  void differentConstantsDifferForCertain() {
    MeanDifference difference =
        MeanComparisons.welch(new double[] {5, 5, 5}, new double[] {9, 9, 9}).orElseThrow();
    assertThat(difference.p()).isZero();
    assertThat(difference.interval(0.05)).isEqualTo(new Interval(-4, -4));
  }

  @Test
  void roundingIsNoDifference() {
    double[] sums = {0.1 + 0.2, 0.1 + 0.2, 0.1 + 0.2};
    double[] exact = {0.3, 0.3, 0.3};
    assertThat(MeanComparisons.paired(sums, exact).orElseThrow().p()).isEqualTo(1);
    assertThat(MeanComparisons.welch(sums, exact).orElseThrow().p()).isEqualTo(1);
    assertThat(MeanComparisons.prediction(0.3, sums).orElseThrow().p()).isEqualTo(1);
  }

  @Property(seed = "2", tries = 100)
  void theUnitDoesNotMatter(@ForAll @IntRange(min = -300, max = 300) int exponent) {
    double unit = Math.pow(10, exponent);
    MeanDifference scaled =
        MeanComparisons.welch(Descriptive.scaled(X, unit), Descriptive.scaled(Y, unit))
            .orElseThrow();
    assertThat(scaled.p()).isCloseTo(0.0009716231836044763, withinPercentage(1e-9));
  }

  @Property(seed = "3", tries = 200)
  void theIntervalExcludesZeroJustWhenPIsBelowAlpha(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 30) int count,
      @ForAll @DoubleRange(min = 0.01, max = 0.5) double alpha) {
    Random random = new Random(seed);
    double[] x = random.doubles(count).toArray();
    double[] y = random.doubles(5, 0.2, 1.2).toArray();
    MeanDifference difference = MeanComparisons.welch(x, y).orElseThrow();
    Interval interval = difference.interval(alpha);

    assertThat(interval.low() > 0 || interval.high() < 0).isEqualTo(difference.p() < alpha);
    assertThat(MeanComparisons.welch(y, x).orElseThrow().statistic())
        .isEqualTo(difference.reversed().statistic());
    assertThat(MeanComparisons.welch(x, x).orElseThrow().p()).isEqualTo(1);
  }

  private static void assertFigures(Optional<MeanDifference> result, double... expected) {
    MeanDifference difference = result.orElseThrow();
    Interval interval = difference.interval(0.1);
    assertThat(
            new double[] {
              difference.statistic(),
              difference.df(),
              difference.p(),
              interval.low(),
              interval.high()
            })
        .containsExactly(expected, within(1e-12));
  }
}
