package org.simaudit.stats.internal.distributions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * Pearson's chi-square test that two samples of independent values fall into bins alike. The bins
 * depend on the pooled values alone, and each expects at least five values of either sample.
 *
 * @param categories whether the bins follow the values of discrete data, and not quantiles
 */
public record Homogeneity(List<Bin> bins, int firstSize, int secondSize, boolean categories) {
  /** The fewest values of a sample that a bin must expect. */
  public static final int EXPECTED = 5;

  private static final int MOST_CATEGORIES = 20;
  private static final int MOST_QUANTILES = 100;

  /** The values from {@code low} to {@code high}, both included, and each sample's count. */
  public record Bin(double low, double high, int first, int second) {}

  public Homogeneity {
    bins = List.copyOf(bins);
  }

  /** Gives nothing if the samples differ, but fill only one bin. */
  public static Optional<Homogeneity> of(PooledOrder order) {
    int total = order.below(order.levels());
    int smaller = Math.min(order.firstSize(), order.secondSize());
    int least = (int) Math.min(total, Math.ceil((double) EXPECTED * total / smaller));
    // Moore's (1986) rule for the number of bins.
    int wanted = (int) Math.min(MOST_QUANTILES, Math.ceil(2 * Math.pow(smaller, 0.4)));
    boolean categories =
        order.levels() <= Math.max(wanted, MOST_CATEGORIES) && 2 * order.levels() <= total;
    List<Bin> bins = cut(order, least, categories ? total : Math.min(wanted, total / least));
    return bins.size() < 2 && order.widestGap() > 0
        ? Optional.empty()
        : Optional.of(new Homogeneity(bins, order.firstSize(), order.secondSize(), categories));
  }

  /** The sum of (observed - expected)² / expected, with Yates's correction for two bins. */
  public double statistic() {
    return bins.stream().mapToDouble(this::term).sum();
  }

  public int df() {
    return bins.size() - 1;
  }

  public double p() {
    return df() == 0 ? 1 : ChiSquaredDistribution.of(df()).survivalProbability(statistic());
  }

  /** The bin that adds most to the statistic. */
  public Bin worst() {
    return bins.stream().max(Comparator.comparingDouble(this::term)).orElseThrow();
  }

  private double term(Bin bin) {
    double share = firstSize / ((double) firstSize + secondSize);
    double count = bin.first() + bin.second();
    double gap = Math.max(0, Math.abs(bin.first() - count * share) - (df() == 1 ? 0.5 : 0));
    return gap * gap / (count * share * (1 - share));
  }

  private static List<Bin> cut(PooledOrder order, int least, long parts) {
    int total = order.below(order.levels());
    List<Bin> bins = new ArrayList<>();
    int start = 0;
    for (int level = 1; level < order.levels(); level++) {
      int from = order.below(start);
      int to = order.below(level);
      // Each quantile is rounded down to a whole count of values.
      boolean atQuantile = ((to + 1) * parts - 1) / total > ((from + 1) * parts - 1) / total;
      boolean beforeManyTies = (order.below(level + 1) - to) * parts >= total;
      if ((atQuantile || beforeManyTies) && to - from >= least && total - to >= least) {
        bins.add(bin(order, start, level));
        start = level;
      }
    }
    bins.add(bin(order, start, order.levels()));
    return bins;
  }

  private static Bin bin(PooledOrder order, int start, int end) {
    return new Bin(
        order.value(start),
        order.value(end - 1),
        order.firstBelow(end) - order.firstBelow(start),
        order.secondBelow(end) - order.secondBelow(start));
  }
}
