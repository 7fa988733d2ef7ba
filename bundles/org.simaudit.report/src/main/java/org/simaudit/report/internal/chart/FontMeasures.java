package org.simaudit.report.internal.chart;

import java.util.function.IntToDoubleFunction;

/**
 * The measures of a font, which any thread may use.
 *
 * @param height that of a line
 * @param advance the width of a code point
 */
public record FontMeasures(double height, IntToDoubleFunction advance) {
  /** The room that a text takes. */
  public double width(String text) {
    return text.codePoints().mapToDouble(advance).sum();
  }

  /** The text on one line, cut in the middle if need be, since names often differ at their ends. */
  public String fit(String text, double room) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    if (width(line) <= room) {
      return line;
    }
    int[] letters = line.codePoints().toArray();
    double left = room - width("…");
    int head = 0;
    int tail = 0;
    while (head + tail < letters.length) {
      boolean front = head <= tail;
      left -= advance.applyAsDouble(letters[front ? head : letters.length - 1 - tail]);
      if (left < 0) {
        break;
      }
      head += front ? 1 : 0;
      tail += front ? 0 : 1;
    }
    return head == 0
        ? ""
        : new String(letters, 0, head) + "…" + new String(letters, letters.length - tail, tail);
  }
}
