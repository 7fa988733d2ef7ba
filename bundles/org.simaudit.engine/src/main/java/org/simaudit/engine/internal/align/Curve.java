package org.simaudit.engine.internal.align;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.series.Steps;

/** One run as a function of its axis. A repeated place on the axis is a jump. */
public final class Curve {
  /** Stands for a place that the curve does not cover. No observation is infinite. */
  static final double BEYOND = Double.NEGATIVE_INFINITY;

  private static final double NO_STEP = Double.POSITIVE_INFINITY;
  private static final double DAY = 86_400;
  private static final double MONTH = 30 * DAY;

  private final double[] at;
  private final double[] values;
  private final boolean held;
  private final double end;
  private final double longestStep;

  private Curve(double[] at, double[] values, boolean held, double end, double step) {
    this.at = at;
    this.values = values;
    this.held = held;
    this.end = end;
    // A solver's uneven steps are interpolated, but rows that a regular record lacks are a hole.
    Steps steps = Steps.of(at);
    longestStep =
        held
            ? Double.POSITIVE_INFINITY
            : 1.5 * Math.min(step, steps.regular() ? steps.median() : step);
  }

  /**
   * Takes a run of a source. The rows that its condition left out of a regular record are holes.
   */
  static Curve of(Trace trace, SourceData source) {
    Curve all = of(trace, source.held());
    if (!source.spec().options().containsKey("when")) {
      return all;
    }
    boolean numbered = trace.series().axis().kind() == Axis.Kind.ROW;
    double step = numbered ? 1 : Math.abs(trace.summary().step());
    for (int i = 1; i < all.at.length; i++) {
      double steps = (all.at[i] - all.at[i - 1]) / step;
      if (!(Math.abs(steps - Math.rint(steps)) <= 0.01)) {
        return all;
      }
    }
    return new Curve(all.at, all.values, all.held, all.end, step);
  }

  /** Takes a run whose axis rises, or falls throughout as a position may. */
  static Curve of(Trace trace, boolean held) {
    Points points = RunStatistic.points(trace);
    double[] at = points.axis();
    if (Steps.ascend(at)) {
      double last = at[at.length - 1];
      return new Curve(
          at,
          points.values(),
          held,
          held && points.heldUntil() > last ? points.heldUntil() : last,
          trace.series().axis().kind() == Axis.Kind.DATE && monthly(at) ? MONTH : NO_STEP);
    }
    double[] turned = reversed(at);
    if (held || !Steps.ascend(turned)) {
      throw new UndecidedException(
          "unlike-axes",
          RunStatistic.inRun(trace)
              + " goes back on its axis '"
              + trace.series().axis().name()
              + "', so it is no single curve. Sort the rows, or split them with the dataset's 'run'.");
    }
    return new Curve(turned, reversed(points.values()), false, at[0], NO_STEP);
  }

  /** Takes a run by its row numbers, whatever its axis. */
  static Curve ofRows(Trace trace) {
    double[] values = RunStatistic.points(trace).values();
    double[] rows = new double[values.length];
    Arrays.setAll(rows, i -> i + 1);
    return new Curve(rows, values, false, rows.length, NO_STEP);
  }

  /** The run as it is at these places, which ascend. */
  public static Trace resampled(Trace run, boolean held, double[] places) {
    double[] values = of(run, held).valuesAt(places);
    Arrays.setAll(values, i -> values[i] == BEYOND ? Double.NaN : values[i]);
    return run.withPoints(places, values);
  }

  double[] at() {
    return at;
  }

  double[] values() {
    return values;
  }

  double start() {
    return at[0];
  }

  double end() {
    return end;
  }

  boolean covers(double place) {
    return valueAt(place, false) != BEYOND;
  }

  /** The value at each place: NaN where it rests on a missing one. */
  double[] valuesAt(double[] places) {
    double[] found = new double[places.length];
    Arrays.setAll(
        found, i -> valueAt(places[i], i + 1 < places.length && places[i + 1] == places[i]));
    return found;
  }

  private double valueAt(double place, boolean beforeJump) {
    double slack = Rounding.slackOnAxis(place);
    if (place < start() - slack || place > end + slack) {
      return BEYOND;
    }
    int next = firstAbove(place + slack);
    int last = Math.max(next - 1, 0);
    if (at[last] >= place - slack) {
      return values[beforeJump ? firstAbove(Math.nextDown(at[last])) : last];
    }
    if (held || next == at.length) {
      return values[last];
    }
    double step = at[next] - at[last];
    return step > longestStep
        ? BEYOND
        : values[last] + (place - at[last]) / step * (values[next] - values[last]);
  }

  private int firstAbove(double place) {
    int low = 0;
    int high = at.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (at[middle] > place) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Months differ too much in length to count as regular steps. */
  private static boolean monthly(double[] at) {
    long months =
        IntStream.range(1, at.length)
            .filter(i -> Math.abs(at[i] - at[i - 1] - MONTH) < 3 * DAY)
            .count();
    return 2 * months > at.length - 1;
  }

  private static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
    return reversed;
  }
}
