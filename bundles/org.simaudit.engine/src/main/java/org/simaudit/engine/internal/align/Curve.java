package org.simaudit.engine.internal.align;

import java.util.Arrays;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Rounding;

/** One run as a function of its axis. A repeated place on the axis is a jump. */
final class Curve {
  private final double[] at;
  private final double[] values;
  private final boolean held;
  private final double end;

  private Curve(double[] at, double[] values, boolean held, double end) {
    this.at = at;
    this.values = values;
    this.held = held;
    this.end = end;
  }

  /** Takes a run whose axis rises, or falls throughout as a position may. */
  static Curve of(Trace trace, boolean held) {
    Points points = RunStatistic.points(trace);
    double[] at = points.axis();
    if (ascends(at)) {
      double last = at[at.length - 1];
      return new Curve(
          at, points.values(), held, held && points.heldUntil() > last ? points.heldUntil() : last);
    }
    double[] turned = reversed(at);
    if (held || !ascends(turned)) {
      throw new UndecidedException(
          RunStatistic.inRun(trace)
              + " goes back on its axis '"
              + trace.series().axis().name()
              + "', so it is no single curve. Sort the rows, or split them with the dataset's 'run'.");
    }
    return new Curve(turned, reversed(points.values()), false, at[0]);
  }

  /** Takes a run by its row numbers, whatever its axis. */
  static Curve ofRows(Trace trace) {
    double[] values = RunStatistic.points(trace).values();
    double[] rows = new double[values.length];
    Arrays.setAll(rows, i -> i + 1);
    return new Curve(rows, values, false, rows.length);
  }

  static boolean ascends(double[] axis) {
    for (int i = 1; i < axis.length; i++) {
      if (!(axis[i] >= axis[i - 1])) {
        return false;
      }
    }
    return true;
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
    return place >= start() - Rounding.slackOnAxis(place)
        && place <= end + Rounding.slackOnAxis(place);
  }

  /**
   * The value at a place that the curve covers, or NaN where it rests on a missing one.
   *
   * @param beforeJump whether to take the value before a jump at that place, instead of after it
   */
  double valueAt(double place, boolean beforeJump) {
    int next = firstAbove(place + Rounding.slackOnAxis(place));
    int last = Math.max(next - 1, 0);
    if (at[last] >= place - Rounding.slackOnAxis(place)) {
      return values[beforeJump ? firstAbove(Math.nextDown(at[last])) : last];
    }
    if (held || next == at.length) {
      return values[last];
    }
    double share = (place - at[last]) / (at[next] - at[last]);
    return values[last] + share * (values[next] - values[last]);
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

  private static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
    return reversed;
  }
}
