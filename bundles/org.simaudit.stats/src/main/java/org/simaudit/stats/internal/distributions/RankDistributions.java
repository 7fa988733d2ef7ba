package org.simaudit.stats.internal.distributions;

import java.util.Arrays;

/**
 * The exact distributions of sums of whole scores in ascending order, by the shift algorithm of
 * Streitberg and Röhmel (1986). It only adds, so the far tails keep their digits.
 */
final class RankDistributions {
  private RankDistributions() {}

  /** The chance of a sum up to {@code limit}, if a coin decides whether each score counts. */
  static double signedAtMost(long[] scores, int limit) {
    double[] ways = new double[limit + 1];
    ways[0] = 1;
    for (long score : scores) {
      for (int sum = limit; sum >= score; sum--) {
        ways[sum] += ways[sum - (int) score];
      }
    }
    return Math.scalb(Arrays.stream(ways).sum(), -scores.length);
  }

  /** The smaller tail at {@code observed}, which it includes, of the sum of {@code count} draws. */
  static double smallerTail(long[] scores, int count, int observed) {
    int largest = (int) Arrays.stream(scores, scores.length - count, scores.length).sum();
    double[][] ways = new double[count + 1][largest + 1];
    int[] least = new int[count + 1];
    int[] most = new int[count + 1];
    for (int taken = 1; taken <= count; taken++) {
      least[taken] = least[taken - 1] + (int) scores[taken - 1];
    }
    ways[0][0] = 1;
    for (int i = 0; i < scores.length; i++) {
      int score = (int) scores[i];
      int fewest = Math.max(1, count - (scores.length - 1 - i));
      for (int taken = Math.min(count, i + 1); taken >= fewest; taken--) {
        double[] from = ways[taken - 1];
        double[] to = ways[taken];
        for (int sum = least[taken - 1]; sum <= most[taken - 1]; sum++) {
          to[sum + score] += from[sum];
        }
        most[taken] = most[taken - 1] + score;
      }
    }
    double below = Arrays.stream(ways[count], 0, observed + 1).sum();
    double above = Arrays.stream(ways[count], observed, largest + 1).sum();
    return Math.min(below, above) / choices(scores.length, count);
  }

  /** The binomial coefficient. Every step is whole, so that a p-value of 2/40 is not below 0.05. */
  static double choices(int all, int count) {
    double choices = 1;
    for (int i = 1; i <= count; i++) {
      choices = choices * (all - count + i) / i;
    }
    return choices;
  }
}
