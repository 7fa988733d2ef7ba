package org.simaudit.stats.internal.means;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;

class SkewedDifferenceTest {
  private static final double[] FEW = {0.3, 0.6, 0.4, 1.7, 0.5};
  private static final double[] MANY = {0.2, 3.1, 0.9, 1.4, 6.2, 0.5, 2.2, 1.1, 4.0, 0.7, 1.9, 9.3};

  // scipy.stats.t.isf on the stretched errors, and scipy.optimize.brentq for the level at zero.
  @Test
  void agreesWithSciPy() {
    SkewedDifference difference = new SkewedDifference(FEW, 2, MANY, 2);
    assertThat(difference.interval(0.1).low()).isCloseTo(-3.858659522037166, within(1e-8));
    assertThat(difference.interval(0.1).high()).isCloseTo(-0.2518559080041136, within(1e-8));
    assertThat(difference.p()).isCloseTo(0.06202576951081821, within(1e-9));
  }

  // scipy.stats.ttest_ind(FEW, MANY, equal_var=False)
  @Test
  void withoutSkewItIsWelch() {
    assertThat(new SkewedDifference(FEW, 0, MANY, 0).p())
        .isCloseTo(0.036092853500367436, within(1e-12));
  }

  @Test
  void fewCountsThatAreAllZeroAreNoCertainty() {
    double[] counts = {0, 1, 0, 0, 2, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1};
    SkewedDifference difference = new SkewedDifference(new double[5], 0, counts, 1.2);
    assertThat(difference.welch().p()).isLessThan(0.01);
    assertThat(difference.p()).isGreaterThan(0.1);
  }

  @Test
  void theIntervalHoldsZeroJustWhenPReachesAlphaWhicheverSideIsFirst() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double offset = Math.exp(6 * random.nextDouble()) * random.nextGaussian();
      double[] x = random.doubles(2 + random.nextInt(8)).map(u -> offset - Math.log(u)).toArray();
      double[] y = random.doubles(2 + random.nextInt(50)).map(u -> -Math.log(u)).toArray();
      double skewX = random.nextGaussian();
      double skewY = 2 * random.nextGaussian();
      SkewedDifference difference = new SkewedDifference(x, skewX, y, skewY);
      double p = difference.p();
      assertThat(new SkewedDifference(y, skewY, x, skewX).p()).isCloseTo(p, within(1e-9 * p));
      for (double alpha : new double[] {0.1, 1e-3, 1e-6}) {
        Interval interval = difference.interval(alpha);
        assertThat(interval.low() <= 0 && interval.high() >= 0).isEqualTo(p >= alpha);
      }
    }
  }

  @Test
  void fiveGammaValuesAgainstThirtyHoldTheLevelAndThePower() {
    // The shapes of the two distributions, whose means are 10, and an error to catch.
    for (double[] setting : new double[][] {{1, 1, 20}, {1, 4, 15}, {25, 1.5, 7}}) {
      UniformRandomProvider random = new SplittableRandom(7)::nextLong;
      int falseAlarms = 0;
      int caught = 0;
      for (int trial = 0; trial < 1000; trial++) {
        double[] x = gamma(random, setting[0], 5).toArray();
        falseAlarms += rejects(x, gamma(random, setting[1], 30).toArray());
        caught += rejects(x, gamma(random, setting[1], 30).map(y -> y + setting[2]).toArray());
      }
      assertThat(falseAlarms).as("shapes %s, %s", setting[0], setting[1]).isBetween(40, 135);
      assertThat(caught).as("shapes %s, %s", setting[0], setting[1]).isGreaterThan(600);
    }
  }

  private static DoubleStream gamma(UniformRandomProvider random, double shape, int count) {
    return GammaDistribution.of(shape, 10 / shape).createSampler(random).samples(count);
  }

  private static int rejects(double[] x, double[] y) {
    return new SkewedDifference(x, skewOfGamma(x), y, skewOfGamma(y)).p() < 0.1 ? 1 : 0;
  }

  private static double skewOfGamma(double[] values) {
    return 2 * Descriptive.sd(values) / Descriptive.mean(values);
  }
}
