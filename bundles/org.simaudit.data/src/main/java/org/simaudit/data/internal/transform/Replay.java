package org.simaudit.data.internal.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

/** Reduces a run again from points in memory, for a cut that depends on the data. */
public final class Replay {
  private Replay() {}

  /**
   * What some points of each run give.
   *
   * @param transform what is still to be done to them
   */
  public static SeriesData of(SeriesData whole, Function<Trace, Points> kept, Transform transform) {
    List<Trace> traces = new ArrayList<>();
    List<Trace> partial = new ArrayList<>();
    List<String> obstacles = new ArrayList<>();
    for (Trace run : whole.traces()) {
      Points points = kept.apply(run);
      Reducer reducer = new Reducer(transform, Keep.POINTS, run.series().axis(), Optional.empty());
      for (int i = 0; i < points.values().length; i++) {
        reducer.add(points.axis()[i], points.values()[i]);
      }
      // A window may outlast the run, and must not add periods to it.
      boolean ended = points.heldUntil() < transform.to();
      Reduction reduction =
          reducer.finish(new RunEnd(ended ? points.heldUntil() : run.summary().end(), ended));
      reduction = reduction.withPoints(rows -> rows.over(run.extents()));
      reduction.obstacle().ifPresent(obstacles::add);
      reduction
          .parts()
          .forEach(
              part -> (part.partial() ? partial : traces).add(part.trace(run.run(), run.series())));
    }
    return new SeriesData(
        whole.name(), whole.placeholders(), traces, List.of(), List.of(), obstacles, partial);
  }
}
