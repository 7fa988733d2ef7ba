package org.simaudit.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Lays out text for where it will be read.
 *
 * @param width the columns of a line
 */
public record Terminal(int width, boolean coloured) {
  /** A file or a pipe. Each message stays on one line, so that it can be searched for. */
  public static final Terminal PLAIN = new Terminal(Integer.MAX_VALUE, false);

  /** The ways to make text stand out. */
  public enum Style {
    BAD("1;31"),
    GOOD("32"),
    DOUBTFUL("1;33"),
    STRONG("1"),
    FAINT("2");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  /** The text in a style, with its own control characters made harmless. */
  public String paint(Style style, String text) {
    return coloured ? "\033[" + style.code + "m" + safe(text) + "\033[0m" : safe(text);
  }

  /**
   * Spells out the characters that could move the cursor, forge a line or reorder the text, and
   * those that UTF-8 or XML cannot hold.
   */
  public static String safe(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (isControl(c)
          || Character.getType(c) == Character.SURROGATE
          || c == 0xfffe
          || c == 0xffff) {
        safe.append(String.format(Locale.ROOT, "\\u%04x", c));
      } else {
        safe.appendCodePoint(c);
      }
    }
    return safe.toString();
  }

  private static boolean isControl(int c) {
    boolean breaksOrReorders = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    return Character.isISOControl(c) || breaksOrReorders;
  }

  /** The text made safe and broken at spaces, to fit beside an indent. No word is ever cut. */
  public List<String> wrap(String text, int indent) {
    List<String> lines = new ArrayList<>();
    String rest = safe(text);
    int room = Math.max(1, width - indent);
    while (rest.length() > room) {
      int before = rest.lastIndexOf(' ', room);
      int cut = before > 0 ? before : rest.indexOf(' ', room);
      if (cut < 0) {
        break;
      }
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut + 1);
    }
    lines.add(rest);
    return lines;
  }

  /** Whole lines: a label in the margin, and the wrapped text beside it. */
  public String labelled(Style style, String label, int margin, String text) {
    String gap = " ".repeat(Math.max(label.isEmpty() ? 0 : 1, margin - label.length()));
    return (label.isEmpty() ? "" : paint(style, label))
        + gap
        + String.join("\n" + " ".repeat(margin), wrap(text, margin))
        + "\n";
  }

  /** Whole lines of wrapped text. */
  public String paragraph(int indent, String text) {
    return labelled(Style.STRONG, "", indent, text);
  }
}
