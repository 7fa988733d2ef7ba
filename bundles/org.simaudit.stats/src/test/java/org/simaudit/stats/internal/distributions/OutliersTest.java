package org.simaudit.stats.internal.distributions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simaudit.stats.internal.Interval;

class OutliersTest {
  @Test
  void findsSeveralOnEitherSide() {
    double[] values = {20, 21, 19, 2500, 20.5, -999, 19.5, 20.2, 2400, 19.8};
    assertThat(Outliers.rest(values, 0)).contains(new Interval(19, 21));
    assertThat(Outliers.rest(values, 1000)).isEmpty();
  }

  @Test
  void rareEventsAreNone() {
    assertThat(Outliers.rest(new double[] {0, 0, 0, 0, 0, 0, 0, 1}, 0)).isEmpty();
  }

  @Test
  void aLongTailSeldomCounts() {
    SplittableRandom random = new SplittableRandom(1);
    for (int size : new int[] {10, 40, 400}) {
      long flagged =
          IntStream.range(0, 1000)
              .filter(
                  trial ->
                      Outliers.rest(
                              DoubleStream.generate(() -> Math.exp(1.5 * random.nextGaussian()))
                                  .limit(size)
                                  .toArray(),
                              0)
                          .isPresent())
              .count();
      assertThat(flagged).as("of 1000 lognormal samples of %s", size).isLessThan(25);
    }
  }
}
