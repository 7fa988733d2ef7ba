package org.simaudit.data.internal.format.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.simaudit.data.FormatException;

/** The cells of one row without their padding, in a buffer that is reused from row to row. */
public final class Row {
  private char[] chars = new char[256];
  private int[] bounds = new int[16];
  private int size;
  private long line;

  public void reset(long line) {
    this.line = line;
    size = 0;
  }

  public void add(char[] source, int offset, int length) {
    int from = offset;
    int to = offset + length;
    while (from < to && isPadding(source[from])) {
      from++;
    }
    while (to > from && isPadding(source[to - 1])) {
      to--;
    }
    int end = bounds[size] + to - from;
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, 2 * end);
    }
    if (size + 2 > bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    System.arraycopy(source, from, chars, bounds[size], to - from);
    bounds[++size] = end;
  }

  public void add(String cell) {
    add(cell.toCharArray(), 0, cell.length());
  }

  private static boolean isPadding(char c) {
    return c == ' ' || c == '\t' || c == '\u00a0';
  }

  public Row copy() {
    Row copy = new Row();
    copy.chars = Arrays.copyOf(chars, bounds[size]);
    copy.bounds = Arrays.copyOf(bounds, size + 1);
    copy.size = size;
    copy.line = line;
    return copy;
  }

  public long line() {
    return line;
  }

  public int size() {
    return size;
  }

  /** The count of cells up to the last that is not empty. */
  public int filledSize() {
    int filled = size;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** Refuses a row with fewer cells than its header, or with a value beyond the header's end. */
  public void requireWidth(int width, String wayOutIfLong) throws FormatException {
    if (size < width) {
      throw new FormatException(
          line,
          "short-row",
          "This row has "
              + size
              + " of the header's "
              + width
              + " cells. If the file is still being written, wait for it; otherwise complete the row, or write the file again.");
    }
    requireAtMost(width, wayOutIfLong);
  }

  /** Refuses a row with a value beyond the header's end. */
  public void requireAtMost(int width, String wayOut) throws FormatException {
    if (size > width && filledSize() > width) {
      throw new FormatException(
          line,
          "long-row",
          "This row has " + filledSize() + " cells, but the header names " + width + ". " + wayOut);
    }
  }

  public IntStream columns() {
    return IntStream.range(0, size);
  }

  /** The characters in all its cells. */
  int length() {
    return bounds[size];
  }

  public boolean isBlank() {
    return bounds[size] == 0;
  }

  /** Whether a cell is empty, as those beyond the row's end are. */
  public boolean isEmpty(int column) {
    return column >= size || start(column) == end(column);
  }

  public String text(int column) {
    return isEmpty(column) ? "" : new String(chars, start(column), end(column) - start(column));
  }

  /** The column that holds a name, letter case aside; negative if there is none. */
  public int columnOf(String name) {
    return columns().filter(c -> text(c).equalsIgnoreCase(name)).findFirst().orElse(-1);
  }

  boolean holds(int column, String text) {
    int start = start(column);
    if (end(column) - start != text.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (chars[start + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public char[] chars() {
    return chars;
  }

  public int start(int column) {
    return bounds[column];
  }

  public int end(int column) {
    return bounds[column + 1];
  }
}
