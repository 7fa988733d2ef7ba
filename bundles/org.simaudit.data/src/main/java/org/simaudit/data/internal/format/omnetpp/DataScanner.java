package org.simaudit.data.internal.format.omnetpp;

import org.simaudit.data.internal.text.LineScanner;
import org.simaudit.data.internal.text.PlainNumbers;

/**
 * Reads a plain line of vector data: an id and two or three finite numbers, each after one tab or
 * space. It gives these tokens in their order, and then their count.
 */
final class DataScanner implements LineScanner {
  /** The place of the count. */
  static final int COUNT = 4;

  private static final int MAX_ID_DIGITS = 9;

  @Override
  public int width() {
    return COUNT + 1;
  }

  @Override
  public int scan(byte[] bytes, int start, double[] numbers, int at) {
    int i = start;
    int id = 0;
    for (; PlainNumbers.isDigit(bytes[i]); i++) {
      id = 10 * id + (bytes[i] - '0');
    }
    if (i == start || i - start > MAX_ID_DIGITS) {
      return UNUSUAL;
    }
    numbers[at] = id;
    int count = 1;
    while (count < COUNT && (bytes[i] == '\t' || bytes[i] == ' ')) {
      i = PlainNumbers.scan(bytes, i + 1, (byte) '.', numbers, at + count++);
      if (i == UNUSUAL) {
        return UNUSUAL;
      }
    }
    numbers[at + COUNT] = count;
    return count < COUNT - 1 ? UNUSUAL : LineScanner.pastLineEnd(bytes, i);
  }
}
