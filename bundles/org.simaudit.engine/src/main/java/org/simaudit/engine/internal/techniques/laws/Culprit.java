package org.simaudit.engine.internal.techniques.laws;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.engine.internal.evidence.Trials;
import org.simaudit.stats.internal.Descriptive;

/**
 * The variable whose value fixes a law's relative imbalance. An offset e in a factor A puts a
 * product off by e/A, whatever the other variables are.
 *
 * @param index among the variables; empty unless just one fits
 * @param sentence the finding, or why there is none
 */
record Culprit(OptionalInt index, String sentence) {
  /** The share of the imbalance's variance that a culprit may leave unexplained. */
  private static final double UNEXPLAINED = 0.05;

  /** Fewer comparisons would often agree by chance. */
  private static final int FEWEST = 5;

  /** More add nothing but time. */
  private static final int MOST = 20_000;

  /** Searches the variables, each of which has a value for every finite imbalance. */
  static Culprit find(List<Trials.Column> variables, double[] imbalance) {
    int[] rows =
        IntStream.range(0, imbalance.length)
            .filter(i -> Double.isFinite(imbalance[i]))
            .limit(MOST)
            .toArray();
    double[] y = pick(imbalance, rows);
    if (y.length <= FEWEST) {
      return none("It takes more runs, at different settings, to name the variable at fault.");
    }
    double sd = Descriptive.sd(y);
    if (sd <= 0.01 * Math.abs(Descriptive.mean(y))) {
      return none(
          "The imbalance is the same everywhere, as from a wrong unit or factor, so it cannot be attributed to one variable.");
    }
    int[] suspects =
        IntStream.range(0, variables.size())
            .filter(j -> scatter(pick(variables.get(j).values(), rows), y) <= UNEXPLAINED * sd * sd)
            .toArray();
    String list =
        Arrays.stream(suspects)
            .mapToObj(j -> "'" + variables.get(j).label() + "'")
            .collect(Collectors.joining(" and "));
    return switch (suspects.length) {
      case 0 -> none("No single variable accounts for the imbalance.");
      case 1 ->
          new Culprit(
              OptionalInt.of(suspects[0]),
              "Suspect " + list + ": its value alone fixes the imbalance.");
      default -> none("The imbalance follows " + list + " alike. Vary them separately.");
    };
  }

  /** The variance of y at a fixed x: between repeats of x, or else between its neighbours. */
  private static double scatter(double[] x, double[] y) {
    int[] order =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] xs = pick(x, order);
    double[] ys = pick(y, order);
    double squares = 0;
    int repeats = 0;
    for (int from = 0, to = 1; to <= xs.length; to++) {
      if (to == xs.length || xs[to] != xs[from]) {
        if (to - from > 1) {
          squares +=
              (to - from - 1) * Math.pow(Descriptive.sd(Arrays.copyOfRange(ys, from, to)), 2);
          repeats += to - from - 1;
        }
        from = to;
      }
    }
    return repeats >= Math.max(FEWEST, x.length / 2) ? squares / repeats : roughness(xs, ys);
  }

  /** From each point's distance to the line through its neighbours (Gasser and others, 1986). */
  private static double roughness(double[] x, double[] y) {
    if (x.length - 2 < FEWEST) {
      return Double.POSITIVE_INFINITY;
    }
    double squares = 0;
    for (int i = 1; i < x.length - 1; i++) {
      double span = x[i + 1] - x[i - 1];
      double a = span == 0 ? 0.5 : (x[i + 1] - x[i]) / span;
      double b = 1 - a;
      squares += Math.pow(a * y[i - 1] + b * y[i + 1] - y[i], 2) / (a * a + b * b + 1);
    }
    return squares / (x.length - 2);
  }

  private static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(i -> values[i]).toArray();
  }

  private static Culprit none(String why) {
    return new Culprit(OptionalInt.empty(), why);
  }
}
