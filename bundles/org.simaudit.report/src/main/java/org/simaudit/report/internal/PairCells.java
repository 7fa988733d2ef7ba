package org.simaudit.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.internal.text.CsvCell;

/**
 * The columns of the table of pairs, as cells for a spreadsheet.
 *
 * @param withRun whether there is a column for the run
 */
public record PairCells(boolean withRun) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?([eE][-+]?\\d++)?");

  /** Beyond this, not every whole number is a double. */
  private static final double EXACT_LIMIT = 0x1p53;

  public List<String> titles() {
    List<String> all = List.of("run", "at", "system", "model", "left_out");
    return withRun ? all : all.subList(1, all.size());
  }

  public List<String> of(PairRow row) {
    List<String> cells = new ArrayList<>();
    if (withRun) {
      cells.add(text(row.run()));
    }
    cells.addAll(
        List.of(text(row.at()), number(row.system()), number(row.model()), text(row.leftOut())));
    return cells;
  }

  /** A user's text, which no spreadsheet runs. A place such as -5 on an axis stays a number. */
  public static String text(String text) {
    return text.isEmpty() || NUMBER.matcher(text).matches() ? text : CsvCell.of(text);
  }

  /** With every digit, and empty for NaN. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
    }
    return value == Math.rint(value) && Math.abs(value) < EXACT_LIMIT
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
