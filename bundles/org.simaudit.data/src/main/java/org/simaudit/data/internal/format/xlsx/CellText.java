package org.simaudit.data.internal.format.xlsx;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.format.table.TypedFile;
import org.simaudit.data.internal.text.Numbers;

/** Spells a workbook's cells as a clean text table would. */
final class CellText {
  private static final long DAY_MILLIS = 86_400_000;
  private static final int YEAR = 366;
  private static final int LAST_DAY = 2_950_000;

  /** Excel counts a 29 February 1900, which never was. */
  private static final int FALSE_LEAP_DAY = 60;

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Workbook book;
  private final char decimalMark;
  private final SharedStrings strings = new SharedStrings();
  private List<NumberFormatKind> styles = List.of();

  CellText(Workbook book, Archive archive, char decimalMark) throws IOException {
    this.book = book;
    this.decimalMark = decimalMark;
    Optional<String> stringsPart = book.stringsPart().filter(archive::has);
    if (stringsPart.isPresent()) {
      try (Part part = archive.open(stringsPart.get())) {
        strings.load(part);
      }
    }
    if (book.stylesPart().isPresent()) {
      try (Part part = archive.open(book.stylesPart().get())) {
        styles = NumberFormatKind.ofStyles(part);
      }
    }
  }

  /** A count or a position, which is 0 where it is left out. */
  static int index(String text) throws FormatException {
    try {
      int index = text.isEmpty() ? 0 : Integer.parseInt(text.strip());
      if (index >= 0) {
        return index;
      }
      throw Archive.damaged();
    } catch (NumberFormatException e) {
      throw Archive.damaged();
    }
  }

  /** Reads the cell at which the part stands. A formula with no result is spelled as itself. */
  String read(Part part) throws IOException {
    String type = part.attribute("t");
    int style = index(part.attribute("s"));
    String value = "";
    String formula = "";
    for (int own = part.depth(); part.nextIn(own); ) {
      if (part.is("v")) {
        value = part.text();
      } else if (part.is("is")) {
        value = part.richText();
      } else if (part.is("f")) {
        formula = "=" + part.text();
      }
    }
    // Some libraries store 0 for every formula.
    boolean noResult =
        value.isEmpty() ? !type.equals("str") : book.isUncalculated() && value.equals("0");
    if (noResult && !formula.isEmpty()) {
      return formula;
    }
    return value.isEmpty() ? "" : spell(value, type, style);
  }

  private String spell(String value, String type, int style) throws FormatException {
    return switch (type) {
      case "s" -> unescape(strings.get(index(value)));
      case "b" -> value.equals("0") || value.equals("false") ? "FALSE" : "TRUE";
      case "", "n" ->
          number(value, style < styles.size() ? styles.get(style) : NumberFormatKind.NUMBER);
      default -> unescape(value);
    };
  }

  private static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  private String number(String value, NumberFormatKind shown) {
    if (shown == NumberFormatKind.NUMBER) {
      return TypedFile.cell(value, decimalMark);
    }
    double days = Numbers.parse(value);
    if (!(Math.abs(days) < LAST_DAY)) {
      return "#" + value;
    }
    // A day's fraction in a double is good to about a microsecond; Excel keeps milliseconds.
    long millis = Math.round(days * DAY_MILLIS);
    boolean date =
        shown == NumberFormatKind.DATE
            ? days >= (book.countsFrom1904() ? 0 : 1)
            : shown == NumberFormatKind.TIME && days > YEAR;
    return date ? date(millis) : clock(millis);
  }

  private String date(long millis) {
    long days = millis / DAY_MILLIS;
    LocalDate zero =
        book.countsFrom1904()
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30);
    long time = millis % DAY_MILLIS;
    return zero.plusDays(days) + (time == 0 ? "" : " " + LocalTime.ofNanoOfDay(time * 1_000_000));
  }

  private static String clock(long millis) {
    long size = Math.abs(millis);
    return (millis < 0 ? "-" : "")
        + size / 3_600_000
        + (":" + padded(size / 60_000 % 60, 100))
        + (":" + padded(size / 1000 % 60, 100))
        + (size % 1000 == 0 ? "" : "." + padded(size % 1000, 1000));
  }

  private static String padded(long number, int bound) {
    return Long.toString(bound + number).substring(1);
  }
}
