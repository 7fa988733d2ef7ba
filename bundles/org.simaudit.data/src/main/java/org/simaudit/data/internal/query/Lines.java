package org.simaudit.data.internal.query;

import java.util.Arrays;

/** The line in its file of each row. Rows on consecutive lines take no room. */
public final class Lines {
  /** Those of data that have no lines. Nobody may add to it. */
  static final Lines UNKNOWN = new Lines();

  /** The first row of each stretch of consecutive lines, and its line. */
  private int[] rows = new int[2];

  private int[] lines = new int[2];
  private int stretches;
  private int size;

  /** Takes the line of the next row. */
  public void add(long line) {
    if (stretches == 0 || line != (long) lines[stretches - 1] + size - rows[stretches - 1]) {
      if (stretches == rows.length) {
        rows = Arrays.copyOf(rows, stretches + stretches / 2);
        lines = Arrays.copyOf(lines, rows.length);
      }
      rows[stretches] = size;
      lines[stretches++] = line > Integer.MAX_VALUE ? 0 : (int) line;
    }
    size++;
  }

  /** The line of a row, or 0 if it is unknown. */
  public long of(int row) {
    if (row < 0 || row >= size) {
      return 0;
    }
    int found = Arrays.binarySearch(rows, 0, stretches, row);
    int stretch = found >= 0 ? found : -found - 2;
    return (long) lines[stretch] + row - rows[stretch];
  }

  @Override
  public String toString() {
    return size + " rows in " + stretches + " stretches";
  }
}
