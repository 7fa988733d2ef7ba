package org.simaudit.engine.internal.transform;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.transform.Replay;
import org.simaudit.stats.internal.Rounding;

/** Cuts runs whose points are in memory to a part of their axis. */
public final class AxisWindow {
  private AxisWindow() {}

  /** Only the rows within each run's bounds, ends included. */
  public static SourceData of(SourceData source, Function<Trace, double[]> bounds) {
    SourceData cut =
        source.with(
            source.data().traces().stream()
                .map(run -> of(source, run, bounds.apply(run)))
                .toList());
    return source.inPeriods() && cut.totals().count() > 0
        ? cut.without(place -> cut.data().traces().get(place).summary().count() == 0)
        : cut;
  }

  private static Trace of(SourceData source, Trace run, double[] bounds) {
    double[] at = run.points().orElseGet(() -> RunStatistic.points(run)).axis();
    double from = bounds[0] - Rounding.slackOnAxis(bounds[0]);
    double to = bounds[1] + Rounding.slackOnAxis(bounds[1]);
    if (source.held() && !source.inPeriods()) {
      // The state on entering the span counts, and the last one lasts to its end.
      return Replay.of(
              source.data().withTraces(List.of(run)),
              RunStatistic::points,
              Transform.NONE.within(bounds[0], bounds[1]))
          .traces()
          .get(0);
    }
    int[] rows = IntStream.range(0, at.length).filter(i -> !(at[i] < from || at[i] > to)).toArray();
    return rows.length == at.length ? run : RowKeys.keep(run, rows);
  }
}
