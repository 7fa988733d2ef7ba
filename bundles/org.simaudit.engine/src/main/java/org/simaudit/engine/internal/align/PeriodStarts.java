package org.simaudit.engine.internal.align;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.Axis;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.SourceSpec;

/** Notices that periods which pair in order have slipped, as when one side starts a day later. */
final class PeriodStarts {
  /** A period's name is its run's and its start. An empty period has its place nowhere else. */
  private static final Pattern NAME =
      Pattern.compile("(?s)(.*) (?:from (-?[\\d.]+)|(\\d{4}-\\d\\d-\\d\\d(?: [\\d:.]+)?))");

  private record Period(String run, String start) {}

  private PeriodStarts() {}

  /**
   * Gives up if a period meets another although the other side has its like. Spans that lie wholly
   * apart, such as two years, say nothing.
   */
  static void requireInStep(SeriesSide system, SeriesSide model) {
    if (!onOneGrid(system, model)) {
      return;
    }
    List<Period> observed = periods(system);
    List<Period> simulated = periods(model);
    // Numbers start again in each run, so one long run may well stand against several short ones.
    if (axis(system).kind() != Axis.Kind.DATE && runs(observed) != runs(simulated)) {
      return;
    }
    for (int i = 0; i < Math.min(observed.size(), simulated.size()); i++) {
      String ours = observed.get(i).start();
      String theirs = simulated.get(i).start();
      if (!ours.equals(theirs)) {
        if (has(simulated, ours) || has(observed, theirs)) {
          throw new UndecidedException(
              "periods pair in order, which puts the system's '%s' with the model's '%s'. Give each source the 'from' and 'to' of the periods that belong together."
                  .formatted(system.runNames().get(i), model.runNames().get(i)));
        }
        return;
      }
    }
  }

  /** Whether both are cut alike, and the plan itself does not shift one against the other. */
  private static boolean onOneGrid(SeriesSide system, SeriesSide model) {
    SourceSpec ours = system.source();
    SourceSpec theirs = model.source();
    if (!system.inPeriods()
        || !ours.period().equals(theirs.period())
        || axis(system).kind() != axis(model).kind()) {
      return false;
    }
    boolean sameFrom = ours.from().equals(theirs.from());
    if (axis(system).kind() == Axis.Kind.DATE) {
      return sameFrom || ours.from().isEmpty() || theirs.from().isEmpty();
    }
    String unit = axis(system).unit();
    String other = axis(model).unit();
    return sameFrom
        && ours.warmup().equals(theirs.warmup())
        && (unit.equals(other) || unit.isEmpty() || other.isEmpty());
  }

  private static Axis axis(SeriesSide side) {
    return side.traces().get(0).series().axis();
  }

  private static List<Period> periods(SeriesSide side) {
    return side.runNames().stream()
        .map(NAME::matcher)
        .filter(Matcher::matches)
        .map(name -> new Period(name.group(1), name.group(name.start(2) < 0 ? 3 : 2)))
        .toList();
  }

  private static long runs(List<Period> periods) {
    return periods.stream().map(Period::run).distinct().count();
  }

  private static boolean has(List<Period> periods, String start) {
    return periods.stream().anyMatch(period -> period.start().equals(start));
  }
}
