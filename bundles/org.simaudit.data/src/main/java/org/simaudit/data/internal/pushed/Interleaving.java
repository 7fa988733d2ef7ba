package org.simaudit.data.internal.pushed;

import java.util.ArrayList;
import java.util.List;
import org.simaudit.data.internal.transform.PointBuffer;

/** Feeds several pushed series of one run side by side, as the rows of a table would. */
final class Interleaving {
  /** Takes the points of one series. */
  interface Taker {
    void add(double axis, double value);
  }

  private static final class Cursor {
    private final PointBuffer points;
    private final Taker taker;
    private int at;

    Cursor(PointBuffer points, Taker taker) {
      this.points = points;
      this.taker = taker;
    }

    double next() {
      return at < points.size() ? points.axis(at) : Double.POSITIVE_INFINITY;
    }
  }

  private final List<Cursor> cursors = new ArrayList<>();

  /** A single value is fed at once. */
  void add(PointBuffer points, boolean single, Taker taker) {
    if (single) {
      taker.add(1, points.size() == 0 ? Double.NaN : points.value(0));
    } else {
      cursors.add(new Cursor(points, taker));
    }
  }

  /** Takes where the window starts, before which they may have forgotten different points. */
  void feed(double from) {
    for (double axis = next(); axis < Double.POSITIVE_INFINITY; axis = next()) {
      boolean wanted = axis >= from || allAt(axis);
      for (Cursor cursor : cursors) {
        boolean here = cursor.next() == axis;
        // At the end, a value that has yet to be pushed is missing.
        if (wanted && (here || cursor.at == cursor.points.size())) {
          cursor.taker.add(axis, here ? cursor.points.value(cursor.at) : Double.NaN);
        }
        cursor.at += here ? 1 : 0;
      }
    }
  }

  private double next() {
    double first = Double.POSITIVE_INFINITY;
    for (Cursor cursor : cursors) {
      first = Math.min(first, cursor.next());
    }
    return first;
  }

  private boolean allAt(double axis) {
    return cursors.stream().allMatch(cursor -> cursor.next() == axis);
  }
}
