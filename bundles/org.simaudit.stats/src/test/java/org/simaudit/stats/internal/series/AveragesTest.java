package org.simaudit.stats.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The numbers are small enough to check on paper. */
class AveragesTest {
  private static final double[] AT = {0, 1, 4};
  private static final double[] VALUES = {2, 4, 10};

  @Test
  void groupsDropTheRemainder() {
    assertThat(Averages.ofGroups(new double[] {1, 3, 5, 9, 99}, 2)).containsExactly(2, 7);
  }

  @Test
  void aHeldStateWeighsEachValueByItsTime() {
    assertThat(Averages.overTime(AT, VALUES, 6, false, 2))
        .containsExactly(new double[] {10 / 3.0, 8}, within(1e-12));
  }

  @Test
  void linesAreCutAtTheBorders() {
    assertThat(Averages.overTime(AT, VALUES, 4, true, 2))
        .containsExactly(new double[] {4, 8}, within(1e-12));
  }

  @Test
  void theWindowNarrowsTowardsTheStart() {
    assertThat(Averages.moving(new double[] {1, 2, 6, 7, 9, 11}, 2)).containsExactly(1, 3, 5, 7);
  }
}
