package org.simaudit.engine.internal.align;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.simaudit.engine.Note;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.UndecidedException;

/** Finds which runs and rows of two sources belong together. */
final class RunMatch {
  private static final Pattern LAST_NUMBER = Pattern.compile("(\\d{1,18})\\D*$");

  private RunMatch() {}

  /** For each of the response's runs, the place of the input's, or -1 if it has none. */
  static int[] of(List<String> response, List<String> input, String label, Set<Note> notes) {
    int[] inOrder = IntStream.range(0, response.size()).toArray();
    if (response.equals(input)) {
      return inOrder;
    }
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, input.size()).forEach(i -> places.put(input.get(i), i));
    boolean shared = response.stream().anyMatch(places::containsKey);
    if (shared && places.size() == input.size() && Set.copyOf(response).size() == response.size()) {
      return response.stream().mapToInt(run -> places.getOrDefault(run, -1)).toArray();
    }
    if (shared || response.size() != input.size() || !numberedAlike(response, input)) {
      throw new UndecidedException(
          "the %s values of the input '%s' cannot be matched with the %s of the response, by name or by number. Complete the missing runs, or record the input with each run's results."
              .formatted(input.size(), label, response.size()));
    }
    int last = input.size() - 1;
    notes.add(
        Note.info(
            "matched-in-order",
            "Response and inputs are matched in order, from '%s' with '%s' to '%s' with '%s'."
                .formatted(response.get(0), input.get(0), response.get(last), input.get(last))));
    return inOrder;
  }

  /** Gives up unless the runs can be taken in order. */
  static void requireSameRuns(SeriesSide first, SeriesSide other) {
    List<String> ours = first.runNames();
    List<String> theirs = other.runNames();
    String wayOut = ". Take every source from the same runs.";
    if (ours.size() != theirs.size()) {
      throw new UndecidedException(
          "'%s' has %s, but '%s' has %s%s"
              .formatted(
                  first.label(),
                  Numbers.count(ours.size(), first.runNoun()),
                  other.label(),
                  theirs.size(),
                  wayOut));
    }
    // Runs of different files pair in order, but a name in two places shows a shift.
    Set<String> known = new HashSet<>(ours);
    for (int i = 0; i < ours.size(); i++) {
      if (!ours.get(i).equals(theirs.get(i)) && known.contains(theirs.get(i))) {
        throw new UndecidedException(
            "run %s of '%s' would meet run %s of '%s'%s"
                .formatted(ours.get(i), first.label(), theirs.get(i), other.label(), wayOut));
      }
    }
  }

  /** Gives up unless each run has its rows at the same places in both, which have as many runs. */
  static void requireSameRows(SeriesSide first, SeriesSide other) {
    for (int run = 0; run < first.traces().size(); run++) {
      double[] ours = RunStatistic.points(first.traces().get(run)).axis();
      double[] theirs = RunStatistic.points(other.traces().get(run)).axis();
      if (!Arrays.equals(ours, theirs)) {
        throw new UndecidedException(
            "'%s' does not have the same rows as '%s' (%s). Take both from one table with the same 'from', 'to' and 'warmup', or give the dataset several runs and each source a statistic."
                .formatted(
                    other.label(),
                    first.label(),
                    ours.length == theirs.length
                        ? "they lie at other places"
                        : theirs.length + " against " + ours.length));
      }
    }
  }

  /** A gap in one side's numbers would shift all that follows. One side may count from 0. */
  private static boolean numberedAlike(List<String> response, List<String> input) {
    long first = number(response.get(0));
    long other = number(input.get(0));
    return first >= 0
        && other >= 0
        && (first == other || first + other == 1)
        && IntStream.range(0, input.size())
            .allMatch(i -> number(response.get(i)) - first == number(input.get(i)) - other);
  }

  private static long number(String run) {
    Matcher matcher = LAST_NUMBER.matcher(run);
    return matcher.find() ? Long.parseLong(matcher.group(1)) : -1;
  }
}
