package org.simaudit.engine.internal.techniques;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.testing.Trial;
import org.simaudit.stats.internal.distributions.TeaTasting;

class TuringTest {
  private static final String KEY = "rrrrrsssss";

  // scipy.stats.fisher_exact([[4, 1], [1, 4]], alternative='greater'), and [[5, 0], [0, 5]].
  // detectable: nchypergeom_fisher(10, 5, 5, odds).mean() / 5 at the odds where pmf(5) is 0.8.
  @Test
  void scoresAgreeWithSciPy() {
    Outcome near = score(KEY, "rrrrsrssss");
    assertThat(near.verdict()).isEqualTo(Verdict.PASS);
    assertThat(near.figures()).containsEntry("statistic", 8.0);
    assertThat(near.figures().get("p")).isCloseTo(0.1031746, within(1e-7));
    assertThat(near.figures().get("detectable")).isCloseTo(0.958489, within(1e-5));
    assertThat(near.charts()).hasSize(1);
    Outcome perfect = score(KEY, KEY);
    assertThat(perfect.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(perfect.figures().get("p")).isCloseTo(0.00396825, within(1e-7));
  }

  @Test
  void answersThatProveNothingNeverPass() {
    assertThat(
            List.of(
                score(KEY, "rsrs"),
                score(KEY, "rrrrrrrrrr"),
                score(KEY, "sssssrrrrr"),
                score("rrss", "rsrs"),
                score(KEY, "rsrsrsrsrsr")))
        .allSatisfy(
            outcome -> {
              assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
              assertThat(outcome.message()).doesNotContain("internal error");
            });
  }

  @Test
  void guessingFailsNoMoreOftenThanAlpha() {
    for (int real = 1; real < 12; real++) {
      int key = (1 << real) - 1;
      TeaTasting test = new TeaTasting(12, real, real);
      int[] hits =
          IntStream.range(0, 1 << 12)
              .filter(guess -> Integer.bitCount(guess) == test.picked())
              .map(guess -> Integer.bitCount(guess & key))
              .toArray();
      assertThat(
              (double) Arrays.stream(hits).filter(hit -> test.atLeast(hit) <= 0.1).count()
                  / hits.length)
          .isLessThanOrEqualTo(0.1);
    }
  }

  private static Outcome score(String key, String answers) {
    return Trial.of("turing").source("input", marks(key)).source("input", marks(answers)).outcome();
  }

  private static double[] marks(String kinds) {
    return IntStream.range(0, kinds.length())
        .mapToDouble(i -> (kinds.charAt(i) == 'r' ? 1 : -1) * (2e11 + i))
        .toArray();
  }
}
