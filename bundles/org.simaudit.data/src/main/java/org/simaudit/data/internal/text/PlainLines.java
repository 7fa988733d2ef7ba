package org.simaudit.data.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.simaudit.data.DataFile;

/**
 * The fast path through a text file. It lies below the decoder, takes plain lines out of the bytes,
 * and passes all others up to the careful reader, which adds {@link #taken} to its line numbers. A
 * line is taken only when that reader has dealt with everything before it, so the order is kept.
 */
public final class PlainLines {
  /** A file that lets its bytes pass through the fast path, if its encoding allows. */
  public interface Source {
    /** The content as text, less the lines that are taken. The caller closes it. */
    Reader openText(PlainLines plain) throws IOException;
  }

  /** Takes the numbers of plain lines. */
  public interface Taker {
    /** Takes the numbers from {@code at} on, or changes nothing and gives false. */
    boolean take(double[] numbers, int at);
  }

  private LineBlocks blocks;
  private LineBlock block = new LineBlock(0);
  private int position;
  private int index;
  private long passed;
  private long taken;
  private byte lastPassed;

  /** The file's text. The caller closes it. */
  public Reader open(DataFile file) throws IOException {
    return file instanceof Source source ? source.openText(this) : file.openText();
  }

  /** The bytes that are not taken, of a stream in which ASCII stands for itself. */
  public InputStream filter(InputStream in) {
    blocks = new LineBlocks(in);
    return new Remainder();
  }

  /** Says what a plain line is. Until then, there is none. */
  public void scanWith(LineScanner scanner) {
    if (blocks != null) {
      blocks.scanWith(scanner);
    }
  }

  /** The count of lines taken so far. */
  public long taken() {
    return taken;
  }

  /**
   * Offers the plain lines that directly follow, unless the careful reader has text left.
   *
   * @param line the line with which the careful reader has just finished
   * @return the count of lines taken
   */
  public long takeAfter(long line, Taker taker) throws IOException {
    if (lastPassed != '\n' || line != passed + taken) {
      return 0;
    }
    long before = taken;
    while (hasBytes()) {
      takeFromBlock(taker);
      if (position < block.length) {
        break;
      }
    }
    return taken - before;
  }

  private void takeFromBlock(Taker taker) {
    int[] firsts = block.firsts;
    double[] numbers = block.numbers;
    int lines = block.lines;
    int i = index;
    while (i < lines && firsts[i] != LineScanner.UNUSUAL && taker.take(numbers, firsts[i])) {
      i++;
    }
    if (i > index) {
      taken += i - index;
      position = block.ends[i - 1];
      index = i;
    }
  }

  private boolean hasBytes() throws IOException {
    if (position == block.length) {
      block = blocks.after(block);
      position = 0;
      index = 0;
    }
    return position < block.length;
  }

  /** The end of the current line and of the unusual ones after it, as far as they are needed. */
  private int endOfStretch(int limit) {
    if (block.lines == 0) {
      return Math.min(limit, block.length);
    }
    while (block.ends[index] <= limit) {
      index++;
      if (index == block.lines || block.firsts[index] != LineScanner.UNUSUAL) {
        return block.ends[index - 1];
      }
    }
    return limit;
  }

  private void countLines(int end) {
    byte[] bytes = block.bytes;
    byte last = lastPassed;
    for (int i = position; i < end; i++) {
      byte c = bytes[i];
      if (c == '\r' || (c == '\n' && last != '\r')) {
        passed++;
      }
      last = c;
    }
    lastPassed = last;
  }

  private final class Remainder extends BulkInput {

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (!hasBytes()) {
        return -1;
      }
      int end = endOfStretch(position + Math.min(length, block.length));
      int count = end - position;
      System.arraycopy(block.bytes, position, buffer, offset, count);
      countLines(end);
      position = end;
      return count;
    }

    @Override
    public void close() throws IOException {
      blocks.close();
    }
  }
}
