package org.simaudit.stats.internal.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Expected figures are from SciPy 1.17, where "all" is PermutationMethod(n_resamples=inf). */
class RankTestsTest {
  @Test
  void signedRanksAreExactWithTies() {
    // wilcoxon(d, method=all)
    double[] d = {1, 1, 2, -2, 3, 3, 3, -1, 4, 0, 5};
    RankTests.Result result = RankTests.signedRank(d, new double[d.length]);
    assertP(result, 0.03125);
    assertThat(result.statistic()).isEqualTo(55 - 6.5);
    assertP(RankTests.signedRank(new double[] {1, 2, -3}, new double[3]), 1);
  }

  @Test
  void roundingDoesNotBreakATie() {
    double[] x = {1e6 + 0.3, 0.1};
    double[] y = {1e6 + 0.2, 0.2};
    assertThat(RankTests.signedRank(x, y).statistic()).isEqualTo(1.5);
    assertThat(RankTests.rankSum(new double[] {0.1 + 0.2}, new double[] {0.3}).share())
        .isEqualTo(0.5);
  }

  @Test
  void rankSumsAreExactWithTies() {
    // mannwhitneyu(x, y, method=all)
    assertP(
        RankTests.rankSum(new double[] {1, 2, 2, 3, 3, 3, 5}, new double[] {0, 0, 1, 1, 2, 3}),
        0.07226107226107226);
    // 2 * hypergeom.pmf(0, 40, 6, 20)
    assertP(RankTests.rankSum(new double[20], values(20, i -> i < 6 ? 1 : 0)), 0.0201960201960202);
    // mannwhitneyu(x, y, method="exact")
    assertP(RankTests.rankSum(values(50, i -> i + 10.5), values(50, i -> i)), 0.001055016471113667);
  }

  @Test
  void largeSamplesAreCorrectedForTies() {
    double[] x = values(300, i -> i * i % 17);
    double[] y = values(300, i -> i * 7 % 16);
    // wilcoxon(x, y, method="approx", correction=True) and mannwhitneyu(x, y, method="asymptotic")
    assertP(RankTests.signedRank(x, y), 0.26155052501318155);
    assertP(RankTests.rankSum(x, y), 0.21700096117485845);
  }

  @Property(tries = 40, seed = "1")
  void theLeastPIsThatOfSamplesWhollyApart(
      @ForAll @IntRange(min = 1, max = 60) int n, @ForAll @IntRange(min = 1, max = 400) int m) {
    RankTests.Result sums = RankTests.rankSum(values(n, i -> -1 - i), values(m, i -> i));
    assertP(sums, sums.leastP());
    RankTests.Result signs = RankTests.signedRank(values(m, i -> i + 1), new double[m]);
    assertP(signs, signs.leastP());
  }

  @Property(tries = 50, seed = "2")
  void theExactPIsThatOfCountingEverySplit(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int n) {
    double[] all = new Random(seed).ints(10, 0, 4).asDoubleStream().toArray();
    double[] splits =
        IntStream.range(0, 1 << 10)
            .filter(mask -> Integer.bitCount(mask) == n)
            .mapToDouble(mask -> wins(all, mask))
            .toArray();
    double observed = wins(all, (1 << n) - 1);
    double tail =
        Math.min(
            Arrays.stream(splits).filter(u -> u <= observed).count(),
            Arrays.stream(splits).filter(u -> u >= observed).count());
    assertP(
        RankTests.rankSum(Arrays.copyOf(all, n), Arrays.copyOfRange(all, n, 10)),
        Math.min(1, 2 * tail / splits.length));
  }

  private static double wins(double[] all, int mask) {
    double wins = 0;
    for (int i = 0; i < all.length; i++) {
      for (int j = 0; j < all.length; j++) {
        wins += (mask >> i & 1) > (mask >> j & 1) ? Math.signum(all[i] - all[j]) : 0;
      }
    }
    return wins;
  }

  private static double[] values(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  private static void assertP(RankTests.Result result, double expected) {
    assertThat(result.p()).isCloseTo(expected, withinPercentage(1e-8));
  }
}
