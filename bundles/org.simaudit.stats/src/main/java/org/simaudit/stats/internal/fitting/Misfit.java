package org.simaudit.stats.internal.fitting;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A measure of how far a sample lies from a distribution. On exact values each is the textbook's;
 * the count of a rounded value is spread over its interval.
 */
public enum Misfit {
  KS("ks", "Kolmogorov-Smirnov"),
  CHI_SQUARE("chi-square", "chi-square"),
  ANDERSON_DARLING("anderson-darling", "Anderson-Darling");

  private static final double EDGE = 1e-15;
  private static final double NARROW = 1e-7;

  private final String id;
  private final String title;

  Misfit(String id, String title) {
    this.id = id;
    this.title = title;
  }

  /** Its name in a plan. */
  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  /** The distribution function at the lower and the upper end of each value's interval. */
  record Places(Grouped data, double[] low, double[] high) {
    static Places of(Grouped data, DistributionFamily.Member member) {
      DoubleUnaryOperator cdf =
          x -> Math.max(EDGE, Math.min(1 - EDGE, member.cdf().applyAsDouble(x)));
      double half = data.step() / 2;
      double[] low = data.map(x -> cdf.applyAsDouble(x - half)).values();
      return new Places(
          data, low, half == 0 ? low : data.map(x -> cdf.applyAsDouble(x + half)).values());
    }
  }

  double of(Places places, int classes) {
    return switch (this) {
      case KS -> widestGap(places);
      case CHI_SQUARE -> pearson(places, classes);
      case ANDERSON_DARLING -> weightedArea(places);
    };
  }

  /** On a scale whose distribution hardly depends on the size (for KS, Bolshev's). */
  double standardized(double statistic, int size) {
    return this == KS ? (size * statistic + 1.0 / 6) / Math.sqrt(size) : statistic;
  }

  private static double widestGap(Places places) {
    double n = places.data().size();
    double gap = 0;
    int seen = 0;
    for (int i = 0; i < places.low().length; i++) {
      gap = Math.max(gap, Math.abs(seen / n - places.low()[i]));
      seen += places.data().counts()[i];
      gap = Math.max(gap, Math.abs(seen / n - places.high()[i]));
    }
    return gap;
  }

  private static double pearson(Places places, int classes) {
    double[] observed = new double[classes];
    for (int i = 0; i < places.low().length; i++) {
      double from = places.low()[i] * classes;
      double to = Math.max(from, places.high()[i] * classes);
      for (int c = (int) from; c <= Math.min((int) to, classes - 1); c++) {
        double share = to == from ? 1 : (Math.min(to, c + 1) - Math.max(from, c)) / (to - from);
        observed[c] += share * places.data().counts()[i];
      }
    }
    double expected = (double) places.data().size() / classes;
    return Arrays.stream(observed).map(o -> (o - expected) * (o - expected) / expected).sum();
  }

  private static double weightedArea(Places places) {
    double n = places.data().size();
    double sum = 0;
    double at = EDGE;
    int seen = 0;
    for (int i = 0; i < places.low().length; i++) {
      double low = places.low()[i];
      double high = places.high()[i];
      int count = places.data().counts()[i];
      sum += piece(at, low, seen / n, 0);
      if (high - low > NARROW) {
        sum += piece(low, high, seen / n, count / n / (high - low));
      }
      seen += count;
      at = high;
    }
    return n * (sum + piece(at, 1 - EDGE, 1, 0));
  }

  // The integral of (F - u)^2 / (u (1 - u)), where F starts at a height and rises evenly.
  private static double piece(double from, double to, double height, double slope) {
    double a = height - slope * from;
    double b = slope - 1;
    double width = to - from;
    return width <= 0
        ? 0
        : a * a * Math.log1p(width / from)
            + (a + b) * (a + b) * Math.log1p(width / (1 - to))
            - b * b * width;
  }
}
