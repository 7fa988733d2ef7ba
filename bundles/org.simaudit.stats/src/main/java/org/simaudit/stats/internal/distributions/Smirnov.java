package org.simaudit.stats.internal.distributions;

/**
 * The two-sample Kolmogorov-Smirnov test, for independent values. The exact p-value is the share of
 * all ways to deal the pooled values to the two sides that give as wide a gap (Schröer and
 * Trenkler, 1995). Unlike that of Commons Statistics, it allows for ties.
 *
 * @param at the value at which the distribution functions are furthest apart
 * @param first the share of the first sample up to that value
 * @param second that of the second
 * @param exact false if the p-value is Stephens's (1970) approximation, which ties make too large
 */
public record Smirnov(double at, double first, double second, double p, boolean exact) {
  /** The most steps that the exact p-value may take. */
  private static final long BUDGET = 25_000_000;

  /** Smaller chances are dropped, as arithmetic on subnormal numbers is slow. */
  private static final double NEGLIGIBLE = 1e-290;

  /**
   * Tests two samples.
   *
   * @param checkCancelled is called now and then, and may throw
   */
  public static Smirnov of(PooledOrder order, Runnable checkCancelled) {
    int n = order.firstSize();
    int m = order.secondSize();
    int level = order.widestGap();
    if (level == 0) {
      return new Smirnov(order.value(order.levels() - 1), 1, 1, 1, true);
    }
    double first = (double) order.firstBelow(level) / n;
    double second = (double) order.secondBelow(level) / m;
    boolean exact = ((long) n + m) * Math.min(n, m) <= BUDGET;
    double p =
        exact
            ? exactP(order, order.gapBelow(level), checkCancelled)
            : approximateP(Math.abs(first - second), (double) n * m / (n + m));
    return new Smirnov(order.value(level - 1), first, second, Math.min(1, p), exact);
  }

  /** The p-value of samples of these sizes that have no ties and do not overlap. */
  public static double leastP(int n, int m) {
    double p = 2;
    for (int i = 1; i <= Math.min(n, m) && p > 0; i++) {
      p = p * i / (Math.max(n, m) + i);
    }
    return p;
  }

  /** The widest gap between the two distribution functions. */
  public double statistic() {
    return Math.abs(first - second);
  }

  // chance[i] is that of having dealt i values to the smaller side without reaching the gap.
  // Adding up the deals that do reach it keeps a small p-value accurate.
  private static double exactP(PooledOrder order, long gap, Runnable checkCancelled) {
    int n = Math.min(order.firstSize(), order.secondSize());
    long total = order.below(order.levels());
    double[] chance = new double[n + 1];
    chance[0] = 1;
    int low = 0;
    int high = 0;
    int level = 1;
    double p = 0;
    for (int dealt = 1; dealt < total && low <= high; dealt++) {
      if (dealt % 4096 == 0) {
        checkCancelled.run();
      }
      high = Math.min(n, high + 1);
      deal(chance, low, high, total - dealt + 1);
      // Within a run of ties the distribution functions have no value, and so no gap.
      boolean seen = dealt == order.below(level);
      level += seen ? 1 : 0;
      long centre = (long) dealt * n;
      while (low <= high && (chance[low] < NEGLIGIBLE || seen && centre - low * total >= gap)) {
        p += chance[low];
        chance[low++] = 0;
      }
      while (low <= high && (chance[high] < NEGLIGIBLE || seen && high * total - centre >= gap)) {
        p += chance[high];
        chance[high--] = 0;
      }
    }
    return p;
  }

  private static void deal(double[] chance, int low, int high, long left) {
    double each = 1.0 / left;
    double arriving = 0;
    for (int i = low; i <= high; i++) {
      int wanted = chance.length - 1 - i;
      double share = chance[i] * each;
      chance[i] = share * (left - wanted) + arriving;
      arriving = share * wanted;
    }
  }

  private static double approximateP(double gap, double size) {
    double z = gap * (Math.sqrt(size) + 0.12 + 0.11 / Math.sqrt(size));
    if (z < 0.2) {
      return 1;
    }
    double sum = 0;
    for (int k = 25; k > 0; k--) {
      sum = Math.exp(-2 * k * k * z * z) - sum;
    }
    return 2 * sum;
  }
}
