package org.simaudit.stats.internal.distributions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;

/**
 * Wilcoxon's (1945) signed-rank test and Mann and Whitney's (1947) rank-sum test, for finite,
 * independent values. Ties share their mean rank, and the p-value is twice the smaller tail of the
 * permutation distribution of those ranks. Commons Statistics has no exact distribution for ties.
 */
public final class RankTests {
  private static final int EXACT_PAIRS = 200;

  /** The smaller sample times both, which bounds the work: 50 against 50, or 5 against 995. */
  private static final long EXACT_PRODUCT = 5000;

  /**
   * The result of a rank test.
   *
   * @param statistic the sum of the positive differences' ranks, or U of the first sample
   * @param share the statistic over its largest value: above 0.5 if x tends to exceed y
   * @param leastP the p-value of the most extreme outcome of a sample of this size without ties
   * @param count the values that were ranked
   */
  public record Result(
      double statistic, double share, double p, double leastP, int count, boolean exact) {}

  /** Twice the ranks, which are whole, of two samples together, and the first's sum of them. */
  private record Ranks(long[] doubled, long first) {}

  private RankTests() {}

  /** Tests whether x - y is symmetric about zero. Differences of zero are dropped. */
  public static Result signedRank(double[] x, double[] y) {
    double[] differences = Rounding.differences(x, y);
    // 0.3 - 0.2 and 0.2 - 0.1 are a tie, though the subtraction leaves them apart.
    double slack = 4 * Math.ulp(Math.max(Descriptive.magnitude(x), Descriptive.magnitude(y)));
    Ranks ranks =
        rank(
            Arrays.stream(differences).filter(d -> d > 0).toArray(),
            Arrays.stream(differences).filter(d -> d < 0).map(d -> -d).toArray(),
            slack);
    int n = ranks.doubled().length;
    if (n == 0) {
      return new Result(0, 0.5, 1, 1, 0, true);
    }
    long total = n * (n + 1L);
    long tail = Math.min(ranks.first(), total - ranks.first());
    boolean exact = n <= EXACT_PAIRS;
    double p =
        exact
            ? 2 * RankDistributions.signedAtMost(ranks.doubled(), (int) tail)
            : normal(total / 2.0 - tail, squaresAbout(0, ranks.doubled()) / 4);
    double least = exact ? Math.scalb(2.0, -n) : normal(total / 2.0, total * (2.0 * n + 1) / 6);
    return new Result(
        ranks.first() / 2.0, (double) ranks.first() / total, Math.min(1, p), least, n, exact);
  }

  /** Tests whether x and y, of at least one value each, come from one distribution. */
  public static Result rankSum(double[] x, double[] y) {
    Require.atLeast(1, x);
    Require.atLeast(1, y);
    Ranks ranks = rank(x.clone(), y.clone(), 0);
    int all = x.length + y.length;
    int fewer = Math.min(x.length, y.length);
    double pairings = (double) x.length * y.length;
    double u = (ranks.first() - x.length * (x.length + 1L)) / 2.0;
    if ((long) fewer * all > EXACT_PRODUCT) {
      double variance = pairings * squaresAbout(all + 1, ranks.doubled()) / all / (all - 1);
      double p = normal(Math.abs(2 * u - pairings), variance);
      return new Result(u, u / pairings, p, normal(pairings, pairings * (all + 1) / 3), all, false);
    }
    long sum = fewer == x.length ? ranks.first() : all * (all + 1L) - ranks.first();
    double p = 2 * RankDistributions.smallerTail(ranks.doubled(), fewer, (int) sum);
    double least = 2 / RankDistributions.choices(all, fewer);
    return new Result(u, u / pairings, Math.min(1, p), least, all, true);
  }

  /** The fewest unequal pairs whose signed ranks can give a p-value below a positive alpha. */
  public static int pairsToReach(double alpha) {
    int pairs = 1;
    while (Math.scalb(2.0, -pairs) >= alpha) {
      pairs++;
    }
    return pairs;
  }

  /** The fewest values a side whose rank sum can give a p-value below a positive alpha. */
  public static int sizeToReach(double alpha) {
    int size = 1;
    while (2 / RankDistributions.choices(2 * size, size) >= alpha) {
      size++;
    }
    return size;
  }

  /** Spearman's correlation over the places where both are finite; NaN if either is constant. */
  public static double correlation(double[] x, double[] y) {
    int[] both =
        IntStream.range(0, x.length)
            .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
            .toArray();
    return both.length < 3
        ? Double.NaN
        : new SpearmansCorrelation()
            .correlation(
                Arrays.stream(both).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(both).mapToDouble(i -> y[i]).toArray());
  }

  /** Sorts both arrays in place, and merges them. */
  private static Ranks rank(double[] x, double[] y, double slack) {
    Arrays.sort(x);
    Arrays.sort(y);
    long[] doubled = new long[x.length + y.length];
    long first = 0;
    int i = 0;
    int j = 0;
    while (i + j < doubled.length) {
      double least = j == y.length || (i < x.length && x[i] <= y[j]) ? x[i] : y[j];
      int nextI = endOfTie(x, i, least, slack);
      int nextJ = endOfTie(y, j, least, slack);
      long rank = i + j + 1L + nextI + nextJ;
      Arrays.fill(doubled, i + j, nextI + nextJ, rank);
      first += rank * (nextI - i);
      i = nextI;
      j = nextJ;
    }
    return new Ranks(doubled, first);
  }

  private static int endOfTie(double[] sorted, int from, double value, double slack) {
    int end = from;
    while (end < sorted.length
        && (sorted[end] <= value + slack || Rounding.difference(sorted[end], value) == 0)) {
      end++;
    }
    return end;
  }

  private static double squaresAbout(double centre, long[] ranks) {
    return Arrays.stream(ranks).mapToDouble(rank -> (rank - centre) * (rank - centre)).sum();
  }

  /** In doubled ranks, where the continuity correction is 1. */
  private static double normal(double distance, double variance) {
    return distance <= 1
        ? 1
        : 2 * NormalDistribution.of(0, 1).survivalProbability((distance - 1) / Math.sqrt(variance));
  }
}
