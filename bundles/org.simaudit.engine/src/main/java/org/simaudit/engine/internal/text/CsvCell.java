package org.simaudit.engine.internal.text;

import java.util.regex.Pattern;

/** A user's text as a cell of a CSV file. */
public final class CsvCell {
  /** Spreadsheets skip leading blanks, and some take the full-width signs too. */
  private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}\\p{C}]*+[=+\\-@＝＋－＠]");

  private CsvCell() {}

  /** In quotes, and after an apostrophe if a spreadsheet would take it for a formula. */
  public static String of(String text) {
    return (FORMULA.matcher(text).lookingAt() ? "\"'" : "\"") + text.replace("\"", "\"\"") + '"';
  }
}
