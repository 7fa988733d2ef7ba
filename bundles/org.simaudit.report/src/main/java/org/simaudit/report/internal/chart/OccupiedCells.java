package org.simaudit.report.internal.chart;

import java.util.BitSet;

/** The cells of an area that data touch. A crowd of marks is far quicker to draw as these. */
final class OccupiedCells {
  private final Box area;
  private final int width;
  private final int height;
  private final int rows;
  private final BitSet marked = new BitSet();

  OccupiedCells(Box area, int width, int height) {
    this.area = area;
    this.width = width;
    this.height = height;
    // The spare row ends each column's last stretch.
    this.rows = (int) (area.height() / height) + 2;
  }

  /** Marks the cell of a point, and tells whether it is a new one. */
  boolean mark(double x, double y) {
    if (!area.contains(x, y)) {
      return false;
    }
    int cell = cell(x, y);
    boolean fresh = !marked.get(cell);
    marked.set(cell);
    return fresh;
  }

  /** Marks the cells along a line that lies within the area. */
  void markLine(double[] points) {
    for (int i = 2; i < points.length; i += 2) {
      double across = points[i] - points[i - 2];
      double down = points[i + 1] - points[i - 1];
      int steps = 1 + (int) Math.abs(across);
      for (int step = 0; step < steps; step++) {
        double x = area.clampX(points[i - 2] + across * (step + 0.5) / steps);
        int from = cell(x, area.clampY(points[i - 1] + down * step / steps));
        int to = cell(x, area.clampY(points[i - 1] + down * (step + 1) / steps));
        marked.set(Math.min(from, to), Math.max(from, to) + 1);
      }
    }
  }

  /** Fills the marked cells, {@code inked} pixels of the width of each. */
  void draw(Surface surface, int colour, double inked) {
    for (int from = marked.nextSetBit(0); from >= 0; ) {
      int to = marked.nextClearBit(from);
      int column = from / rows;
      surface.rectangle(
          new Box(
              area.left() + column * width,
              area.top() + from % rows * height,
              inked,
              (to - from) * height),
          colour,
          0.9);
      from = marked.nextSetBit(to);
    }
  }

  private int cell(double x, double y) {
    return (int) ((x - area.left()) / width) * rows + (int) ((y - area.top()) / height);
  }
}
