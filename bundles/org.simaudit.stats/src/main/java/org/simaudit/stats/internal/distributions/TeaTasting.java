package org.simaudit.stats.internal.distributions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/**
 * Fisher's exact test of a judge who picks some of a set of items as real (The Design of
 * Experiments, 1935). If the items are shuffled and the judge cannot tell, the number of hits is
 * hypergeometric, however many the judge picks.
 */
public record TeaTasting(int items, int real, int picked) {
  /** The chance of this many hits or more by guessing. */
  public double atLeast(int hits) {
    return guessing().survivalProbability(hits - 1);
  }

  /** The chance of this many hits or fewer by guessing. */
  public double atMost(int hits) {
    return guessing().cumulativeProbability(hits);
  }

  /** The fewest hits that are significant; more than can be had if none are. */
  public int critical(double alpha) {
    return IntStream.rangeClosed(0, mostHits())
        .filter(hits -> atLeast(hits) <= alpha)
        .findFirst()
        .orElse(mostHits() + 1);
  }

  public int mostHits() {
    return Math.min(real, picked);
  }

  /** The items of either kind that are marked correctly, given the hits. */
  public double correct(double hits) {
    return items - real - picked + 2 * hits;
  }

  /**
   * The mean share of correct marks of a judge who is found out with this power. Skill is the odds
   * ratio of Fisher's noncentral hypergeometric distribution.
   */
  public double detectable(double alpha, double power) {
    int critical = critical(alpha);
    double low = 0;
    double high = 40;
    for (int step = 0; step < 40; step++) {
      double middle = (low + high) / 2;
      if (Arrays.stream(chances(middle)).skip(critical).sum() < power) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double[] chances = chances(high);
    return correct(IntStream.range(0, chances.length).mapToDouble(i -> i * chances[i]).sum())
        / items;
  }

  private double[] chances(double logOdds) {
    HypergeometricDistribution guessing = guessing();
    double[] logs =
        IntStream.rangeClosed(0, mostHits())
            .mapToDouble(hits -> guessing.logProbability(hits) + hits * logOdds)
            .toArray();
    double top = Arrays.stream(logs).max().orElseThrow();
    double sum = Arrays.stream(logs).map(log -> Math.exp(log - top)).sum();
    return Arrays.stream(logs).map(log -> Math.exp(log - top) / sum).toArray();
  }

  private HypergeometricDistribution guessing() {
    return HypergeometricDistribution.of(items, real, picked);
  }
}
