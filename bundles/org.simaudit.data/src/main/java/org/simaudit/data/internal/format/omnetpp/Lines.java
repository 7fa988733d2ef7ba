package org.simaudit.data.internal.format.omnetpp;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Numbers;
import org.simaudit.data.internal.text.PlainLines;

/** Splits a result file into lines of tokens, in place. */
final class Lines {

  private final Reader text;
  private final PlainLines plain;
  private char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private int[] bounds = new int[16];
  private int size;
  private long line;
  private boolean afterReturn;

  Lines(Reader text, PlainLines plain) {
    this.text = text;
    this.plain = plain;
    plain.scanWith(new DataScanner());
  }

  /** Offers the plain lines of vector data that follow the current line. */
  void takePlain(PlainLines.Taker taker) throws IOException {
    line += plain.takeAfter(line, taker);
  }

  /** Moves to the next line that is neither blank nor a comment; false at the end. */
  boolean next() throws IOException {
    do {
      line++;
      int end = findLineEnd();
      if (end < 0) {
        return false;
      }
      // The two characters of a Windows line end count as one.
      if (afterReturn && end == position && buffer[end] == '\n') {
        line--;
      }
      afterReturn = buffer[end] == '\r';
      split(end);
      position = end + 1;
    } while (size == 0);
    return true;
  }

  private int findLineEnd() throws IOException {
    int i = position;
    while (true) {
      for (; i < limit; i++) {
        if (buffer[i] == '\n' || buffer[i] == '\r') {
          return i;
        }
      }
      i -= position;
      if (!fill()) {
        if (limit > 0) {
          throw fault(
              "half-written",
              "The file ends in the middle of this line. Wait for the simulation to finish, or run it again.");
        }
        return -1;
      }
    }
  }

  private boolean fill() throws IOException {
    limit -= position;
    System.arraycopy(buffer, position, buffer, 0, limit);
    position = 0;
    if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    int count = text.read(buffer, limit, buffer.length - limit);
    limit += Math.max(0, count);
    return count >= 0;
  }

  private void split(int end) throws FormatException {
    size = 0;
    int i = position;
    while (i < end) {
      if (isSpace(buffer[i])) {
        i++;
      } else if (size == 0 && buffer[i] == '#') {
        return;
      } else {
        i = buffer[i] == '"' ? addQuoted(i + 1, end) : addPlain(i, end);
      }
    }
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }

  private int addPlain(int start, int end) {
    int i = start;
    while (i < end && !isSpace(buffer[i])) {
      i++;
    }
    add(start, i);
    return i;
  }

  private int addQuoted(int start, int end) throws FormatException {
    int written = start;
    for (int i = start; i < end; i++) {
      if (buffer[i] == '"') {
        add(start, written);
        return i + 1;
      }
      buffer[written++] = buffer[i] == '\\' && i + 1 < end ? unescape(buffer[++i]) : buffer[i];
    }
    throw fault(
        "open-quote",
        "A quote on this line is never closed. Close it, or run the simulation again.");
  }

  private static char unescape(char c) {
    int known = "ntrbf".indexOf(c);
    return known < 0 ? c : "\n\t\r\b\f".charAt(known);
  }

  private void add(int start, int end) {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * size] = start;
    bounds[2 * size++ + 1] = end;
  }

  long line() {
    return line;
  }

  int size() {
    return size;
  }

  String text(int token) {
    return new String(buffer, bounds[2 * token], bounds[2 * token + 1] - bounds[2 * token]);
  }

  /** The token as a number; NaN if it is none. */
  double number(int token) {
    return Numbers.parse(buffer, bounds[2 * token], bounds[2 * token + 1]);
  }

  /** The token as a vector's id; negative if it is none. */
  long id(int token) {
    int length = bounds[2 * token + 1] - bounds[2 * token];
    long id = length == 0 || length > 18 ? -1 : 0;
    for (int i = 0; i < length && id >= 0; i++) {
      int digit = buffer[bounds[2 * token] + i] - '0';
      id = digit < 0 || digit > 9 ? -1 : 10 * id + digit;
    }
    return id;
  }

  FormatException fault(String code, String message) {
    return new FormatException(line, code, message);
  }
}
