package org.simaudit.report.internal.chart;

/** The outline of an SVG path, in steps rounded to a tenth of a pixel, which are short to write. */
final class PathData {
  private final StringBuilder text = new StringBuilder();
  private long x;
  private long y;

  static String number(double value) {
    return spell(Math.round(value * 10));
  }

  /** Starts a new piece, and joins the points. */
  PathData through(double... points) {
    for (int i = 0; i < points.length; i += 2) {
      // Steps between rounded places, so that the rounding never adds up.
      long across = Math.round(points[i] * 10) - x;
      long down = Math.round(points[i + 1] * 10) - y;
      if (i == 0) {
        text.append('m');
      }
      add(across);
      add(down);
      x += across;
      y += down;
    }
    return this;
  }

  /** Gives the outline, and starts afresh. */
  String take() {
    String outline = text.toString();
    text.setLength(0);
    x = 0;
    y = 0;
    return outline;
  }

  private void add(long tenths) {
    if (tenths >= 0 && text.charAt(text.length() - 1) != 'm') {
      text.append(' ');
    }
    text.append(spell(tenths));
  }

  private static String spell(long tenths) {
    long size = Math.abs(tenths);
    String whole = size > 0 && size < 10 ? "" : Long.toString(size / 10);
    return (tenths < 0 ? "-" : "") + whole + (size % 10 == 0 ? "" : "." + size % 10);
  }
}
