package org.simaudit.data.internal.format.omnetpp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Excerpt;

/** The rows of an export, by column name. Of an array, only its place is kept. */
final class CsvRecords {
  static final String TIMES = "vectime";
  static final String VALUES = "vecvalue";
  private static final Set<String> ARRAYS = Set.of(TIMES, VALUES, "binedges", "binvalues");
  private static final int MAX_COLUMNS = 100;

  private final CsvCursor cursor;
  private final List<String> columns = new ArrayList<>();
  private final Map<String, String> cells = new HashMap<>();
  private final Map<String, CsvCursor.Place> arrays = new HashMap<>();
  private long line = 1;
  private double lastTime;

  CsvRecords(CsvCursor cursor) throws IOException {
    this.cursor = cursor;
    do {
      cursor.open();
      columns.add(cursor.cell());
      if (columns.size() > MAX_COLUMNS) {
        throw damaged("This header has far more columns than an export.");
      }
    } while (!cursor.rowEnded());
  }

  /** Moves to the next row that is not empty; false at the end. */
  boolean next() throws IOException {
    while (cursor.hasMore()) {
      int count = readRow();
      if (cells.values().stream().anyMatch(cell -> !cell.isEmpty())) {
        if (count < columns.size()) {
          throw damaged(
              "This row has " + count + " cells where the header has " + columns.size() + ".");
        }
        return true;
      }
    }
    return false;
  }

  private int readRow() throws IOException {
    line = cursor.place().line();
    lastTime = Double.NaN;
    cells.clear();
    int count = 0;
    do {
      if (count == columns.size()) {
        throw damaged("This row has more cells than the header.");
      }
      readCell(columns.get(count++));
    } while (!cursor.rowEnded());
    return count;
  }

  private void readCell(String column) throws IOException {
    if (!ARRAYS.contains(column)) {
      cursor.open();
      cells.put(column, cursor.cell());
      return;
    }
    arrays.put(column, cursor.place());
    cursor.open();
    boolean any = false;
    while (column.equals(TIMES) && cursor.nextElement()) {
      any = true;
    }
    lastTime = any ? cursor.number() : lastTime;
    cursor.skipCell();
  }

  long line() {
    return line;
  }

  /** The last time of this row's vector; NaN if it has none. */
  double lastTime() {
    return lastTime;
  }

  /** A cell, which is empty if the export lacks its column. */
  String text(String column) {
    return cells.getOrDefault(column, "");
  }

  CsvCursor.Place array(String column) throws FormatException {
    return Optional.ofNullable(arrays.get(column))
        .orElseThrow(() -> damaged("This vector needs the column " + Excerpt.of(column) + "."));
  }

  FormatException damaged(String cause) {
    return new FormatException(
        line, "bad-line", cause + " Export the results again as CSV-R, with the default quoting.");
  }
}
