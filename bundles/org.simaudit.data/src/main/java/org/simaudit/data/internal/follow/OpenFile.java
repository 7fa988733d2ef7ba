package org.simaudit.data.internal.follow;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ObjIntConsumer;
import org.simaudit.data.internal.text.BulkInput;

/** A file for the time of one look, in which it stays the same file even if it is renamed. */
final class OpenFile implements Closeable {
  private static final int BLOCK = 1 << 16;

  private final FileChannel channel;
  private final Runnable checkCancelled;
  private final LongAdder bytesRead;

  OpenFile(Path file, Runnable checkCancelled, LongAdder bytesRead) throws IOException {
    channel = FileChannel.open(file);
    this.checkCancelled = checkCancelled;
    this.bytesRead = bytesRead;
  }

  /** The end of the last whole line between two places, or the first place if there is none. */
  long lastLineEnd(long from, long to) throws IOException {
    for (long end = to; end > from; end -= BLOCK / 16) {
      long start = Math.max(from, end - BLOCK / 16);
      byte[] block = bytes(start, end);
      for (int i = block.length - 1; i >= 0; i--) {
        if (block[i] == '\n') {
          return start + i + 1;
        }
      }
    }
    return from;
  }

  byte[] bytes(long from, long to) throws IOException {
    return stream(from, to).readAllBytes();
  }

  void scan(long from, long to, ObjIntConsumer<byte[]> taker) throws IOException {
    InputStream in = stream(from, to);
    byte[] block = new byte[(int) Math.min(BLOCK, to - from + 1)];
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      taker.accept(block, count);
    }
  }

  InputStream stream(long from, long to) {
    return new BulkInput() {
      private long position = from;

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        checkCancelled.run();
        if (position >= to) {
          return length == 0 ? 0 : -1;
        }
        int most = (int) Math.min(length, to - position);
        int count = channel.read(ByteBuffer.wrap(buffer, offset, most), position);
        if (count < 0) {
          throw new IOException("it was cut short while it was read");
        }
        position += count;
        bytesRead.add(count);
        return count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
