package org.simaudit.data.internal.follow;

import java.io.ByteArrayOutputStream;

/**
 * The lines that a format needs to understand those that come later: the first ones, from which it
 * works out the layout, and in a result file of OMNeT++ all declarations. It sees every byte of the
 * file go by once.
 */
final class HeaderLines {
  /** More than a table's reader samples. */
  private static final int ROWS = 128;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final int headSize;
  private final boolean declares;
  private long keptLines;
  private long fileLines;
  private int rows;
  private boolean complete;
  private boolean atLineStart = true;
  private boolean keeping;
  private boolean mayBeData;
  private boolean hasDigit;
  private boolean inQuotes;
  private boolean endsWithData;

  /** Takes whether every line that starts with no digit is a declaration. */
  HeaderLines(int headSize, boolean declares) {
    this.headSize = headSize;
    this.declares = declares;
  }

  void see(byte[] bytes, int length) {
    for (int i = 0; i < length; i++) {
      byte next = bytes[i];
      if (atLineStart) {
        startLine(next);
      }
      if (keeping) {
        kept.write(next);
      }
      hasDigit |= isDigit(next);
      inQuotes ^= next == '"';
      if (next == '\n') {
        endLine();
      }
    }
  }

  private void startLine(byte first) {
    atLineStart = false;
    mayBeData = declares ? isDigit(first) : "#%/".indexOf(first) < 0;
    // A line of data ends a declaration, so the first after one is kept too.
    keeping = !complete || (declares && !(mayBeData && endsWithData));
    hasDigit = false;
    inQuotes = false;
  }

  private void endLine() {
    atLineStart = true;
    fileLines++;
    keptLines += keeping ? 1 : 0;
    endsWithData = mayBeData && hasDigit;
    rows += endsWithData && !inQuotes && !complete ? 1 : 0;
    complete |= endsWithData && (declares || rows >= ROWS) && kept.size() >= headSize;
  }

  private static boolean isDigit(byte code) {
    return code >= '0' && code <= '9';
  }

  /** Whether the lines that come next can be read after these alone. */
  boolean suffices() {
    return complete && endsWithData;
  }

  int headSize() {
    return headSize;
  }

  byte[] bytes() {
    return kept.toByteArray();
  }

  Recording.Seam seam() {
    return new Recording.Seam(keptLines, fileLines);
  }
}
