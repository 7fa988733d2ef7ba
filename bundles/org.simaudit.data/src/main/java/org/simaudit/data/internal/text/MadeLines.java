package org.simaudit.data.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;

/** Text that is made from another, a line at a time. */
public abstract class MadeLines extends Reader {
  private final Reader source;
  private String line = "";
  private int served;

  /** Takes the text that is closed with this one. */
  protected MadeLines(Reader source) {
    this.source = source;
  }

  /** The next line without its end; empty after the last. */
  protected abstract Optional<String> nextLine() throws IOException;

  @Override
  public final int read(char[] buffer, int offset, int length) throws IOException {
    if (served == line.length()) {
      Optional<String> next = nextLine();
      if (next.isEmpty()) {
        return -1;
      }
      line = next.get() + "\n";
      served = 0;
    }
    int count = Math.min(length, line.length() - served);
    line.getChars(served, served + count, buffer, offset);
    served += count;
    return count;
  }

  @Override
  public final void close() throws IOException {
    source.close();
  }
}
