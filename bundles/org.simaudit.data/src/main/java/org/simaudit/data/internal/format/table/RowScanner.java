package org.simaudit.data.internal.format.table;

import java.util.stream.IntStream;
import org.simaudit.data.internal.text.LineScanner;
import org.simaudit.data.internal.text.PlainNumbers;

/**
 * Reads a plain row: it starts with a figure, is all ASCII without quotes, has the header's width,
 * and has a bare number or nothing in each cell that is needed.
 */
final class RowScanner implements LineScanner {
  /** In place of a decimal mark, for a column that is not needed. */
  static final byte SKIP = 0;

  private final byte separator;
  private final byte[] marks;
  private final boolean signed;
  private final int width;

  /**
   * Gives a number for each needed column, in their order, and NaN for an empty cell.
   *
   * @param marks the decimal mark of each column
   * @param signed whether a row that starts with a negative number is certain to be data
   */
  RowScanner(char separator, byte[] marks, boolean signed) {
    this.separator = (byte) separator;
    this.marks = marks.clone();
    this.signed = signed;
    width = (int) IntStream.range(0, marks.length).filter(c -> marks[c] != SKIP).count();
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int scan(byte[] bytes, int start, double[] numbers, int at) {
    if (!PlainNumbers.isDigit(bytes[signed && bytes[start] == '-' ? start + 1 : start])) {
      return UNUSUAL;
    }
    int i = start;
    int slot = at;
    for (int column = 0; ; column++) {
      byte mark = marks[column];
      i = mark == SKIP ? skip(bytes, i) : cell(bytes, i, mark, numbers, slot++);
      if (i == UNUSUAL) {
        return UNUSUAL;
      }
      if (column == marks.length - 1) {
        return LineScanner.pastLineEnd(bytes, i);
      }
      if (bytes[i++] != separator) {
        return UNUSUAL;
      }
    }
  }

  /** A cell with no number counts as empty, and is found out by what stands for its separator. */
  private static int cell(byte[] bytes, int start, byte mark, double[] numbers, int at) {
    int end = PlainNumbers.scan(bytes, start, mark, numbers, at);
    if (end != UNUSUAL) {
      return end;
    }
    numbers[at] = Double.NaN;
    return start;
  }

  private int skip(byte[] bytes, int start) {
    int i = start;
    for (byte c = bytes[i]; c != separator && c >= ' ' && c != '"'; c = bytes[i]) {
      i++;
    }
    return i;
  }
}
