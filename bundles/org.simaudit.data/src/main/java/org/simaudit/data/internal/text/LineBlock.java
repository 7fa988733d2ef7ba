package org.simaudit.data.internal.text;

import java.util.Arrays;

/** A stretch of a file that ends with a line where it can, and the numbers of its plain lines. */
final class LineBlock {
  final byte[] bytes;
  int length;

  /** The count of scanned lines: all or none. */
  int lines;

  /** For each line, where the next starts. */
  int[] ends = new int[256];

  /** For each line, where its numbers start, or {@link LineScanner#UNUSUAL}. */
  int[] firsts = new int[256];

  double[] numbers = {};

  LineBlock(int capacity) {
    bytes = new byte[capacity];
  }

  void scan(LineScanner scanner) {
    if (length == 0 || bytes[length - 1] != '\n') {
      return;
    }
    int width = scanner.width();
    int count = 0;
    int at = 0;
    for (int start = 0; start < length; count++) {
      if (count == ends.length || at + width > numbers.length) {
        grow(count, at + width);
      }
      int end = scanner.scan(bytes, start, numbers, at);
      if (end == LineScanner.UNUSUAL) {
        firsts[count] = LineScanner.UNUSUAL;
        start = nextLine(start);
      } else {
        firsts[count] = at;
        at += width;
        start = end;
      }
      ends[count] = start;
    }
    lines = count;
  }

  private void grow(int line, int needed) {
    if (line == ends.length) {
      ends = Arrays.copyOf(ends, 2 * line);
      firsts = Arrays.copyOf(firsts, 2 * line);
    }
    if (needed > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * needed);
    }
  }

  private int nextLine(int start) {
    int i = start;
    while (bytes[i] != '\n') {
      i++;
    }
    return i + 1;
  }
}
