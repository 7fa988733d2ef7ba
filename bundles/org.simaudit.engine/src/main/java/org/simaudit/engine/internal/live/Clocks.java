package org.simaudit.engine.internal.live;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.DataSupply;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.source.PlanData;
import org.simaudit.engine.internal.source.Wanted;

/**
 * How far each dataset has got. Its clock is its latest observation of any series and run: by its
 * own last value, a sensor that has fallen silent would be judged on old data for ever.
 */
final class Clocks {
  /**
   * Where a source's observations lie.
   *
   * @param mixed whether some lie on another axis, or on none
   * @param start the first observation of the source
   * @param end the last one
   */
  record Reach(Axis axis, boolean mixed, double start, double end) {
    /** Scalars and summaries have no place on an axis, and neither has a source with no data. */
    boolean placed() {
      return axis.kind() == Axis.Kind.ROW ? end > 1 : end > Double.NEGATIVE_INFINITY;
    }
  }

  private record Clock(String dataset, Axis.Kind kind, String unit) {
    Clock(Wanted source, Axis axis) {
      this(source.dataset(), axis.kind(), axis.unit());
    }
  }

  private final Map<Wanted, Reach> reaches = new IdentityHashMap<>();
  private final Map<Clock, Double> latest = new HashMap<>();

  Clocks(List<List<Wanted>> wanted, PlanData data, DataSupply supply) {
    for (List<Wanted> sources : wanted) {
      for (Wanted source : sources) {
        Reach reach = measure(data.matches(source));
        reaches.put(source, reach);
        // A sensor that reports nothing but missing values still tells the time.
        double heard =
            Math.min(
                supply.latest(source.dataset(), source.selection().series()),
                source.selection().transform().to());
        latest.merge(new Clock(source, reach.axis()), Math.max(reach.end(), heard), Math::max);
      }
    }
  }

  Reach reach(Wanted source) {
    return reaches.get(source);
  }

  /** The time that the source's dataset has reached. Series count their rows each for itself. */
  double now(Wanted source) {
    Reach reach = reach(source);
    return reach.axis().kind() == Axis.Kind.ROW
        ? reach.end()
        : latest.get(new Clock(source, reach.axis()));
  }

  private static Reach measure(List<SeriesData> matches) {
    Axis axis = Axis.ROWS;
    boolean seen = false;
    boolean mixed = false;
    double start = Double.POSITIVE_INFINITY;
    double end = Double.NEGATIVE_INFINITY;
    for (SeriesData series : matches) {
      for (Trace run : series.traces()) {
        Axis own = run.series().axis();
        if (run.summary().count() > 0) {
          mixed |= seen && (own.kind() != axis.kind() || !own.unit().equals(axis.unit()));
          axis = !seen || axis.kind() == Axis.Kind.ROW ? own : axis;
          seen = true;
          start = run.summary().start() < start ? run.summary().start() : start;
          end = run.summary().end() > end ? run.summary().end() : end;
        }
      }
    }
    return new Reach(axis, mixed, start, end);
  }
}
