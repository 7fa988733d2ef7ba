package org.simaudit.report.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The top and the bottom of a filled shape in each pixel column. */
final class PixelEnvelope {
  private final Box area;
  private final double[] top;
  private final double[] bottom;

  PixelEnvelope(Box area) {
    this.area = area;
    top = new double[(int) area.width() + 1];
    bottom = new double[top.length];
    Arrays.fill(top, Double.POSITIVE_INFINITY);
    Arrays.fill(bottom, Double.NEGATIVE_INFINITY);
  }

  /** Takes in one straight piece of the shape's edge. */
  void add(double x1, double y1, double x2, double y2) {
    if (Double.isNaN(x1 + y1 + x2 + y2)) {
      return;
    }
    double first = Math.floor((x1 < x2 ? x1 : x2) - area.left());
    double last = Math.floor((x1 < x2 ? x2 : x1) - area.left());
    for (int column = first < 0 ? 0 : (int) first;
        column <= last && column < top.length;
        column++) {
      double share =
          first == last
              ? 1
              : Math.max(0, Math.min(1, (area.left() + column + 0.5 - x1) / (x2 - x1)));
      double y = y1 + share * (y2 - y1);
      top[column] = y < top[column] ? y : top[column];
      bottom[column] = y > bottom[column] ? y : bottom[column];
    }
  }

  /** A polygon for each stretch without a gap. */
  List<double[]> polygons() {
    List<double[]> polygons = new ArrayList<>();
    int from = 0;
    for (int column = 0; column <= top.length; column++) {
      if (column == top.length || top[column] > bottom[column]) {
        if (column > from) {
          polygons.add(polygon(from, column - from));
        }
        from = column + 1;
      }
    }
    return polygons;
  }

  private double[] polygon(int from, int count) {
    double[] points = new double[4 * count];
    for (int i = 0; i < count; i++) {
      int back = points.length - 2 - 2 * i;
      points[2 * i] = area.left() + from + i + 0.5;
      points[back] = points[2 * i];
      points[2 * i + 1] = area.clampY(top[from + i]);
      points[back + 1] = area.clampY(bottom[from + i]);
    }
    return points;
  }
}
