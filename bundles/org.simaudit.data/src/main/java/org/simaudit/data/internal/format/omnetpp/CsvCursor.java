package org.simaudit.data.internal.format.omnetpp;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Limits;
import org.simaudit.data.internal.text.Numbers;

/**
 * Walks through the cells of an export. CSV libraries hold a whole cell, and here one cell can have
 * millions of numbers, so an array is read one number at a time.
 */
final class CsvCursor {
  private static final int END = -1;

  private final Reader in;
  private final char separator;
  private final char quote;
  private final char[] buffer = new char[1 << 16];
  private long bufferStart;
  private int position;
  private int limit;
  private long line = 1;
  private boolean quoted;
  private boolean inCell;
  private boolean rowEnded;
  private char[] text = new char[64];
  private int length;

  CsvCursor(Reader in, char separator, char quote) {
    this.in = in;
    this.separator = separator;
    this.quote = quote;
  }

  /** Where a cell starts. */
  record Place(long offset, long line) {}

  Place place() {
    return new Place(bufferStart + position, line);
  }

  boolean hasMore() throws IOException {
    return peek() != END;
  }

  /** Whether the cell that was read last ended its row. */
  boolean rowEnded() {
    return rowEnded;
  }

  /** Moves on to a cell that another cursor has found, and opens it. */
  void openAt(Place place) throws IOException {
    while (bufferStart + limit <= place.offset) {
      position = limit;
      if (peek() == END) {
        throw cutShort();
      }
    }
    position = (int) (place.offset - bufferStart);
    line = place.line;
    open();
  }

  void open() throws IOException {
    inCell = true;
    quoted = peek() == quote;
    position += quoted ? 1 : 0;
  }

  /** Reads the rest of the open cell. */
  String cell() throws IOException {
    length = 0;
    for (int c = next(); c != END; c = next()) {
      append(c);
    }
    return text().strip();
  }

  void skipCell() throws IOException {
    while (inCell) {
      next();
    }
  }

  /** Moves to the next element of the open cell. At its end, the last stays current. */
  boolean nextElement() throws IOException {
    int c = next();
    while (c == ' ') {
      c = next();
    }
    if (c == END) {
      return false;
    }
    for (length = 0; c != END && c != ' '; c = next()) {
      append(c);
    }
    return true;
  }

  String text() {
    return new String(text, 0, length);
  }

  /** The current element as a number; NaN if it is none. */
  double number() {
    return Numbers.parse(text, 0, length);
  }

  private void append(int c) throws FormatException {
    if (length == Limits.LINE_LENGTH) {
      throw Limits.lineTooLong(line);
    }
    if (length == text.length) {
      text = Arrays.copyOf(text, 2 * length);
    }
    text[length++] = (char) c;
  }

  /** The next character of the open cell, or its end. */
  private int next() throws IOException {
    while (inCell) {
      int c = peek();
      if (c == END) {
        throw cutShort();
      }
      position++;
      if (c == '\n' || (c == '\r' && peek() != '\n')) {
        line++;
        rowEnded = true;
        inCell = quoted;
        return quoted ? c : END;
      } else if (quoted && c == quote) {
        quoted = peek() == quote;
        if (quoted) {
          position++;
          return c;
        }
      } else if (!quoted && c == separator) {
        rowEnded = false;
        inCell = false;
      } else if (c != '\r') {
        return c;
      }
    }
    return END;
  }

  private FormatException cutShort() {
    return new FormatException(
        line,
        "half-written",
        "The file ends in the middle of this row. Wait for the export to finish, or export the results again.");
  }

  private int peek() throws IOException {
    while (position == limit) {
      int count = in.read(buffer);
      if (count < 0) {
        return END;
      }
      bufferStart += limit;
      position = 0;
      limit = count;
    }
    return buffer[position];
  }
}
