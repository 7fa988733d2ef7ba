package org.simaudit.engine.internal.techniques.laws;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.engine.technique.Trials;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.regression.ResidualVariance;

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
    if (y.length <= ResidualVariance.FEWEST) {
      return none("It takes more runs, at different settings, to name the variable at fault.");
    }
    double sd = Descriptive.sd(y);
    if (sd <= 0.01 * Math.abs(Descriptive.mean(y))) {
      return none(
          "The imbalance is the same everywhere, as from a wrong unit or factor, so it cannot be attributed to one variable.");
    }
    int[] suspects =
        IntStream.range(0, variables.size())
            .filter(
                j ->
                    ResidualVariance.of(pick(variables.get(j).values(), rows), y)
                        <= UNEXPLAINED * sd * sd)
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

  private static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(i -> values[i]).toArray();
  }

  private static Culprit none(String why) {
    return new Culprit(OptionalInt.empty(), why);
  }
}
