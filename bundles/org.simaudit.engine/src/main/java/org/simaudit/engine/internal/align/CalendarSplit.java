package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.UndecidedException;

/** Takes from a source what falls into a group of the calendar. */
final class CalendarSplit {
  private CalendarSplit() {}

  /**
   * The stamps that date a run's rows, or its period. One that still ends its interval dates what
   * came before.
   */
  static double[] stamps(SourceData source, Trace run) {
    if (run.periodStart().isPresent()) {
      return new double[] {run.periodStart().getAsDouble()};
    }
    double[] at = run.points().map(Points::axis).orElse(new double[0]);
    return source.stampsEndIntervals() && run.extents().isEmpty()
        ? Arrays.stream(at).map(stamp -> stamp - 1).toArray()
        : at;
  }

  /** Runs that have nothing in the group are left out, unless all are such. */
  static SourceData of(SourceData source, DoublePredicate group) {
    if (source.axis().kind() != Axis.Kind.DATE) {
      throw new UndecidedException(
          "unfit-option",
          "'by' names a word of the calendar, but the "
              + source.subject()
              + " has no dates. Set the dataset's 'time' or 'start'.");
    }
    BitSet outside = new BitSet();
    List<Trace> parts = new ArrayList<>();
    for (Trace run : source.data().traces()) {
      double[] stamps = stamps(source, run);
      int[] kept = IntStream.range(0, stamps.length).filter(i -> group.test(stamps[i])).toArray();
      outside.set(parts.size(), kept.length == 0);
      boolean whole = kept.length == stamps.length;
      parts.add(
          whole
              ? run
              : source.inPeriods()
                  ? run.withPoints(new double[0], new double[0])
                  : RowKeys.keep(run, kept));
    }
    SourceData part = source.with(parts);
    return IntStream.range(0, parts.size()).allMatch(i -> outside.get(i) || source.omits(i))
        ? part
        : part.without(outside::get);
  }
}
