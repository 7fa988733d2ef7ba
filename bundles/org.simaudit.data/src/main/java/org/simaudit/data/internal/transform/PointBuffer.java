package org.simaudit.data.internal.transform;

import java.util.Arrays;
import java.util.Comparator;

/** The observations of one live series of one run, which each audit reads again. */
public final class PointBuffer {
  /** Places on the axis and values in turn. */
  private double[] points = {};

  private int size;
  private int ordered;

  public void add(double axis, double value) {
    if (2 * size == points.length) {
      points = Arrays.copyOf(points, 2 * (size + size / 2 + 4));
    }
    if (ordered == size && (size == 0 || axis >= axis(size - 1))) {
      ordered++;
    }
    set(size++, axis, value);
  }

  private void set(int index, double axis, double value) {
    points[2 * index] = axis;
    points[2 * index + 1] = value;
  }

  public int size() {
    return size;
  }

  public double axis(int index) {
    return points[2 * index];
  }

  public double value(int index) {
    return points[2 * index + 1];
  }

  /**
   * Puts the points in the order of the axis, and tells whether any moved. Late arrivals are merged
   * in at once, since placing each on its own takes quadratic time. Ties keep their order.
   */
  public boolean sort() {
    if (ordered == size) {
      return false;
    }
    double[] tail = Arrays.copyOfRange(points, 2 * ordered, 2 * size);
    Integer[] late = new Integer[size - ordered];
    Arrays.setAll(late, i -> 2 * i);
    // Adding 0 makes -0 equal to 0.
    Arrays.sort(late, Comparator.comparingDouble(i -> tail[i] + 0.0));
    int early = ordered - 1;
    int next = late.length - 1;
    for (int at = size - 1; next >= 0; at--) {
      if (early >= 0 && axis(early) > tail[late[next]]) {
        set(at, axis(early), value(early--));
      } else {
        set(at, tail[late[next]], tail[late[next--] + 1]);
      }
    }
    ordered = size;
    return true;
  }

  /** Drops the points before a place, but for the state there, and tells whether there were any. */
  public boolean forgetBefore(double place) {
    int state = -1;
    for (int i = 0; i < size; i++) {
      state = axis(i) < place && Double.isFinite(value(i)) ? i : state;
    }
    int all = size;
    size = 0;
    ordered = 0;
    for (int i = 0; i < all; i++) {
      if (axis(i) >= place || i == state) {
        add(axis(i), value(i));
      }
    }
    if (points.length > 8 * size) {
      points = Arrays.copyOf(points, 4 * size);
    }
    return size < all;
  }
}
