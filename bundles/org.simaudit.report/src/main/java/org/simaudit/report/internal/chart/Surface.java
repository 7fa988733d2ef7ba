package org.simaudit.report.internal.chart;

/**
 * What a toolkit or a file format must do to show a chart. Places are in logical pixels and near
 * the surface, colours are 0xRRGGBB, and an array of points holds x and y in turn.
 */
public interface Surface {
  /**
   * How a line looks. Its dashes are the lengths of ink and gap in turn, and none if it is solid.
   */
  record Pen(int colour, double width, int... dashes) {}

  /** How a text stands to its place, which is always halfway up the letters. */
  enum Setting {
    START,
    MIDDLE,
    END,
    /** As {@code START}, in bold. */
    TITLE,
    /** As {@code MIDDLE}, read from the bottom up. */
    UPWARDS
  }

  /** Joins points. */
  void line(double[] points, Pen pen);

  /** Fills a polygon. */
  void polygon(double[] points, int colour, double opacity);

  /** Fills a circle that is a few pixels wide. */
  default void dot(double x, double y, double radius, int colour, double opacity) {
    polygon(Style.regular(x, y, 12, 0, radius), colour, opacity);
  }

  /** Fills a rectangle. */
  void rectangle(Box box, int colour, double opacity);

  /** Writes one line of plain text. */
  void text(String text, double x, double y, Setting setting, int colour);

  /** Keeps all that follows within a box, until the next call. */
  void clip(Box box);
}
