package org.simaudit.engine.internal.align;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.model.SourceSpec;

/**
 * Which runs of two sources belong together: those of one name, and otherwise those at one place.
 *
 * @param partners for each of ours, the place of theirs, or -1 if it has none
 */
public record RunMatch(List<String> ours, List<String> theirs, int[] partners, boolean byName) {
  private static final Pattern LAST_NUMBER = Pattern.compile("(\\d{1,18})\\D*$");

  /** Matches two lists of names. A few that agree by chance, as seeds may, do not count. */
  public static RunMatch of(List<String> ours, List<String> theirs) {
    RunMatch inOrder = inOrder(ours, theirs);
    if (ours.equals(theirs)) {
      return new RunMatch(ours, theirs, inOrder.partners, true);
    }
    return named(ours, theirs, ours, theirs)
        .filter(match -> 2 * match.matched() >= Math.min(ours.size(), theirs.size()))
        .filter(match -> !inOrder.countsFromZero())
        .orElse(inOrder);
  }

  /** Periods of one grid match by their start, unless their spans lie apart, as two years do. */
  static RunMatch of(SourceData first, SourceData second) {
    List<String> ours = names(first, Trace::run);
    List<String> theirs = names(second, Trace::run);
    if (!first.inPeriods() || !second.inPeriods()) {
      return of(ours, theirs);
    }
    Optional<RunMatch> match = Optional.empty();
    if (onOneGrid(first, second)) {
      List<String> ourRuns = names(first, Trace::wholeRun).stream().distinct().toList();
      List<String> theirRuns = names(second, Trace::wholeRun).stream().distinct().toList();
      RunMatch runs = of(ourRuns, theirRuns);
      // Numbers start again in each run, so one long run may well stand against several short ones.
      if (ourRuns.size() == theirRuns.size()
          && (runs.byName || first.axis().kind() != Axis.Kind.DATE)) {
        Map<String, String> partner = new HashMap<>();
        IntStream.range(0, ourRuns.size())
            .filter(i -> runs.partners[i] >= 0)
            .forEach(i -> partner.put(ourRuns.get(i), theirRuns.get(runs.partners[i])));
        match =
            named(
                ours,
                theirs,
                names(
                    first,
                    period ->
                        start(period)
                            + partner.getOrDefault(period.wholeRun(), "\0" + period.run())),
                names(second, period -> start(period) + period.wholeRun()));
      } else if (first.axis().kind() == Axis.Kind.DATE) {
        match = named(ours, theirs, countedStarts(first), countedStarts(second));
      }
    }
    return match.orElseGet(() -> inOrder(ours, theirs));
  }

  /** How many of ours have a partner. */
  public int matched() {
    return (int) Arrays.stream(partners).filter(place -> place >= 0).count();
  }

  /** Whether both lists count up in step. One may count from 0 and the other from 1. */
  public boolean numberedAlike() {
    long first = number(ours.get(0));
    long other = number(theirs.get(0));
    return ours.size() == theirs.size()
        && Math.min(first, other) >= 0
        && (first == other || first + other == 1)
        && IntStream.range(0, ours.size())
            .allMatch(i -> number(ours.get(i)) - first == number(theirs.get(i)) - other);
  }

  /** Whether they are numbered alike, but one from 0, so that equal names are not the same run. */
  public boolean countsFromZero() {
    return number(ours.get(0)) != number(theirs.get(0)) && numberedAlike();
  }

  /**
   * Where runs that pair in order seem to have shifted, as a missing file would make them. Numbers
   * that differ from the start say nothing: they may count from 0, or be seeds.
   */
  public OptionalInt slip() {
    Set<String> known = Set.copyOf(theirs);
    boolean numbered = number(ours.get(0)) >= 0 && number(ours.get(0)) == number(theirs.get(0));
    return IntStream.range(0, byName ? 0 : Math.min(ours.size(), theirs.size()))
        .filter(i -> !ours.get(i).equals(theirs.get(i)))
        .filter(
            i ->
                known.contains(ours.get(i))
                    || numbered && number(ours.get(i)) != number(theirs.get(i)))
        .findFirst();
  }

  /** The partner's value for each of ours, or NaN. */
  double[] pick(double[] values) {
    return Arrays.stream(partners).mapToDouble(i -> i < 0 ? Double.NaN : values[i]).toArray();
  }

  static RunMatch inOrder(List<String> ours, List<String> theirs) {
    int[] places = new int[ours.size()];
    Arrays.setAll(places, i -> i < theirs.size() ? i : -1);
    return new RunMatch(ours, theirs, places, false);
  }

  static List<String> names(SourceData source, Function<Trace, String> name) {
    return source.data().traces().stream().map(name).toList();
  }

  private static Optional<RunMatch> named(
      List<String> ours, List<String> theirs, List<String> ourKeys, List<String> theirKeys) {
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, theirKeys.size()).forEach(i -> places.put(theirKeys.get(i), i));
    int[] partners = ourKeys.stream().mapToInt(key -> places.getOrDefault(key, -1)).toArray();
    boolean unique =
        places.size() == theirKeys.size() && Set.copyOf(ourKeys).size() == ourKeys.size();
    return Optional.of(new RunMatch(ours, theirs, partners, true))
        .filter(match -> unique && match.matched() > 0);
  }

  /** Whether both are cut alike, and the plan itself does not shift one against the other. */
  static boolean onOneGrid(SourceData first, SourceData second) {
    SourceSpec ours = first.spec();
    SourceSpec theirs = second.spec();
    if (!ours.period().equals(theirs.period()) || first.axis().kind() != second.axis().kind()) {
      return false;
    }
    boolean sameFrom = ours.from().equals(theirs.from());
    if (first.axis().kind() == Axis.Kind.DATE) {
      return sameFrom || ours.from().isEmpty() || theirs.from().isEmpty();
    }
    return sameFrom && ours.warmup().equals(theirs.warmup());
  }

  /** Several runs may cover one date: the first of them meets the other side's first. */
  private static List<String> countedStarts(SourceData source) {
    Map<String, Integer> seen = new HashMap<>();
    return names(source, period -> start(period) + seen.merge(start(period), 1, Integer::sum));
  }

  /** Rounded, since the axis may have been converted. */
  static String start(Trace period) {
    return Numbers.withDigits(period.periodStart().orElseThrow(), 13) + " ";
  }

  private static long number(String run) {
    Matcher matcher = LAST_NUMBER.matcher(run);
    return matcher.find() ? Long.parseLong(matcher.group(1)) : -1;
  }
}
