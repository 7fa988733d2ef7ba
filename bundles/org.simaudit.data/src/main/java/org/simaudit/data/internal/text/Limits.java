package org.simaudit.data.internal.text;

import java.util.Locale;
import org.simaudit.data.FormatException;

/** The sizes past which a file is refused. They lie well above real files, and fit a small heap. */
public final class Limits {
  /** In characters. Every reader that {@code DataFile.openText} returns enforces it. */
  public static final int LINE_LENGTH = 1 << 23;

  public static final int COLUMNS = 100_000;

  /** Of nested elements in XML, and of nested values in JSON. */
  public static final int DEPTH = 100;

  /** Packed content may always unpack to this many bytes. */
  private static final long UNPACKED_BYTES = 1L << 27;

  /** Beyond that, it may grow by this factor. Measurements reach about 20, and a bomb 1,000. */
  private static final int UNPACKED_RATIO = 300;

  private Limits() {}

  public static FormatException lineTooLong(long line) {
    return new FormatException(
        line,
        "line-too-long",
        "This line is longer than the limit of "
            + grouped(LINE_LENGTH)
            + " characters. Check that the file is text with line ends, or write fewer values to a line.");
  }

  public static FormatException tooManyColumns(long line) {
    return new FormatException(
        line,
        "too-many-columns",
        "This row has more than the limit of "
            + grouped(COLUMNS)
            + " columns. Record fewer series, or write each series as a column, not as a row.");
  }

  public static FormatException tooDeep(long line) {
    return new FormatException(
        line,
        "too-deep",
        "The content is nested deeper than the limit of "
            + DEPTH
            + " levels. Check that this is the right file, and write it again.");
  }

  /** Refuses content once the bytes unpacked so far are out of proportion to those read. */
  public static void checkUnpacked(long unpacked, long packed) throws FormatException {
    if (unpacked > UNPACKED_BYTES && unpacked / UNPACKED_RATIO > packed) {
      throw new FormatException(
          0,
          "too-large",
          "The file unpacks to over "
              + (UNPACKED_BYTES >> 20)
              + " MB and over "
              + UNPACKED_RATIO
              + " times its size, which is the limit. If you trust it, unpack it or save it as CSV.");
    }
  }

  private static String grouped(int number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
