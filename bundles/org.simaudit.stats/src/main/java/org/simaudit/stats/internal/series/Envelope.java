package org.simaudit.stats.internal.series;

import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;

/**
 * The values that a curve takes at and near each of some places. They are NaN where the curve rests
 * on a missing value at the place itself.
 *
 * <p>The extremes of a polyline in a window lie at its corners or at the window's ends. Those of
 * the corners come from a monotonic queue (Lemire, 2006), so the time is linear whatever the width.
 *
 * @param centre the curve at each place, after any jump there
 * @param least its least value within reach of each place
 * @param most its greatest
 */
public record Envelope(double[] centre, double[] least, double[] most) {
  /**
   * Follows a curve, on which a repeated place is a jump. It is cut off at its ends.
   *
   * @param at ascending
   * @param held whether each value lasts until the next, instead of leading to it in a line
   * @param places ascending
   * @param reach how far to look on either side of a place
   */
  public static Envelope of(
      double[] at, double[] values, boolean held, double[] places, double reach) {
    Require.atLeast(1, at);
    Require.paired(at, values);
    Require.that(reach >= 0, "The reach must be at least 0", reach);
    int size = places.length;
    Envelope envelope = new Envelope(new double[size], new double[size], new double[size]);
    Cursor left = new Cursor(at, values, held);
    Cursor middle = new Cursor(at, values, held);
    Cursor right = new Cursor(at, values, held);
    Peak lowest = new Peak(values, -1);
    Peak highest = new Peak(values, 1);
    for (int i = 0; i < size; i++) {
      double slack = Rounding.slackOnAxis(Math.abs(places[i]) + reach);
      double centre = middle.moveTo(places[i], Rounding.slackOnAxis(places[i]));
      double start = left.moveTo(places[i] - reach, slack);
      double end = right.moveTo(places[i] + reach, slack);
      envelope.centre[i] = centre;
      envelope.least[i] = lowest.of(left.before, right.upTo, centre, start, end);
      envelope.most[i] = highest.of(left.before, right.upTo, centre, start, end);
    }
    return envelope;
  }

  /** A place on the curve that only moves forward. */
  private static final class Cursor {
    private final double[] at;
    private final double[] values;
    private final boolean held;

    /** The number of corners before the place. */
    private int before;

    /** The number of corners before the place or on it. */
    private int upTo;

    Cursor(double[] at, double[] values, boolean held) {
      this.at = at;
      this.values = values;
      this.held = held;
    }

    /** Returns the curve's value there. */
    double moveTo(double place, double slack) {
      while (before < at.length && at[before] < place - slack) {
        before++;
      }
      while (upTo < at.length && at[upTo] <= place + slack) {
        upTo++;
      }
      int last = Math.max(upTo - 1, 0);
      if (held || before < upTo || upTo == 0 || upTo == at.length) {
        return values[last];
      }
      return values[last]
          + (place - at[last]) / (at[upTo] - at[last]) * (values[upTo] - values[last]);
    }
  }

  /** The highest corner of a window that only moves forward, or with the sign -1 the lowest. */
  private static final class Peak {
    private final double[] values;
    private final int sign;
    private final int[] queue;
    private int head;
    private int tail;
    private int next;

    Peak(double[] values, int sign) {
      this.values = values;
      this.sign = sign;
      this.queue = new int[values.length];
    }

    /** The extreme of the corners from one index up to another, and of the window's own values. */
    double of(int from, int to, double centre, double start, double end) {
      for (; next < to; next++) {
        if (Double.isFinite(values[next])) {
          while (tail > head && sign * values[queue[tail - 1]] <= sign * values[next]) {
            tail--;
          }
          queue[tail++] = next;
        }
      }
      while (head < tail && queue[head] < from) {
        head++;
      }
      double extreme = further(further(centre, start), end);
      return head < tail ? further(extreme, values[queue[head]]) : extreme;
    }

    private double further(double known, double other) {
      return Double.isFinite(other) && sign * other > sign * known ? other : known;
    }
  }
}
