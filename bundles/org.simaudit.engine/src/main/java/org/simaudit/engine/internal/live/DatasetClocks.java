package org.simaudit.engine.internal.live;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.read.PlanData;
import org.simaudit.engine.internal.read.SourceRequest;

/**
 * How far each dataset has got. Its clock is its latest observation of any series and run: by its
 * own last value, a sensor that has fallen silent would be judged on old data for ever.
 */
final class DatasetClocks {
  /**
   * Where a source's observations lie.
   *
   * @param mixed whether some lie on another axis, or on none
   * @param start the first observation of the source
   * @param end the last one
   * @param gap the mean distance between two observations, in the run that has them closest
   */
  record Reach(Axis axis, boolean mixed, boolean held, double start, double end, double gap) {
    /** Scalars and summaries have no place on an axis, and neither has a source with no data. */
    boolean placed() {
      return axis.kind() == Axis.Kind.ROW ? end > 1 : end > Double.NEGATIVE_INFINITY;
    }
  }

  record Clock(String dataset, Axis.Kind kind, String unit) {
    Clock(SourceRequest source, Axis axis) {
      this(source.dataset(), axis.kind(), axis.unit());
    }
  }

  private final Map<SourceRequest, Reach> reaches = new IdentityHashMap<>();
  private final Map<Clock, Double> latest = new HashMap<>();

  /**
   * Reads the clocks.
   *
   * @param windowed whether missing values tell the time too, so that a window leaves the last good
   *     ones behind. Without a window, they must not let the model be compared further.
   */
  DatasetClocks(List<List<SourceRequest>> wanted, PlanData data, boolean windowed) {
    for (List<SourceRequest> sources : wanted) {
      for (SourceRequest source : sources) {
        Reach reach = measure(data.matches(source), windowed);
        reaches.put(source, reach);
        latest.merge(new Clock(source, reach.axis()), reach.end() - shift(source), Math::max);
      }
    }
  }

  Map<Clock, Double> all() {
    return latest;
  }

  Clock of(SourceRequest source) {
    return new Clock(source, reach(source).axis());
  }

  Reach reach(SourceRequest source) {
    return reaches.get(source);
  }

  /** The time that the source's dataset has reached. Series count their rows each for itself. */
  double now(SourceRequest source) {
    Reach reach = reach(source);
    return reach.axis().kind() == Axis.Kind.ROW
        ? reach.end()
        : latest.get(new Clock(source, reach.axis())) + shift(source);
  }

  /** Sources of one dataset may be shifted differently. */
  private double shift(SourceRequest source) {
    double shift = source.selection().transform().clock().shiftOn(reach(source).axis());
    return Double.isNaN(shift) ? 0 : shift;
  }

  private static Reach measure(List<SeriesData> matches, boolean windowed) {
    Axis axis = Axis.ROWS;
    boolean seen = false;
    boolean mixed = false;
    boolean held = false;
    double start = Double.POSITIVE_INFINITY;
    double end = Double.NEGATIVE_INFINITY;
    double gap = Double.POSITIVE_INFINITY;
    for (SeriesData series : matches) {
      for (Trace run : series.traces()) {
        Axis own = run.series().axis();
        if (run.summary().count() > 0) {
          mixed |= seen && (own.kind() != axis.kind() || !own.unit().equals(axis.unit()));
          axis = !seen || axis.kind() == Axis.Kind.ROW ? own : axis;
          seen = true;
          held |= run.series().held();
          start = run.summary().start() < start ? run.summary().start() : start;
          double last = windowed ? run.summary().reached() : run.summary().end();
          end = last > end ? last : end;
          double mean = (run.summary().end() - run.summary().start()) / (run.summary().count() - 1);
          gap = mean < gap ? mean : gap;
        }
      }
    }
    return new Reach(axis, mixed, held, start, end, gap);
  }
}
