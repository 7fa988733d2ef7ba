package org.simaudit.data.internal.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.BulkInput;
import org.simaudit.data.internal.text.Limits;

/** The content of a gzip file, within the limit on its size. */
final class GzipContent extends BulkInput {
  static final byte[] MAGIC = {0x1f, (byte) 0x8b, 8};

  private final Packed packed;
  private Members content;
  private long size;

  GzipContent(InputStream file) {
    packed = new Packed(file);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      if (content == null) {
        content = new Members(packed);
      }
      int count = content.read(buffer, offset, length);
      size += Math.max(0, count);
      Limits.checkUnpacked(size, packed.size);
      if (count < 0 && content.leavesMore()) {
        throw new ZipException();
      }
      return count;
    } catch (EOFException e) {
      throw new FormatException(
          0,
          "half-written",
          "The gzip file ends too early. If it is still being written, wait for it; otherwise copy or pack it again.");
    } catch (ZipException e) {
      throw new FormatException(
          0, "bad-gzip", "The gzip file is damaged. Copy it again, or pack its source again.");
    }
  }

  @Override
  public void close() throws IOException {
    (content == null ? packed : content).close();
  }

  /** Java takes anything that starts no further member for the end, and drops it in silence. */
  private static final class Members extends GZIPInputStream {
    private static final int BUFFER = 1 << 14;
    private static final int TRAILER = 8;

    Members(InputStream packed) throws IOException {
      super(packed, BUFFER);
    }

    /** Whether more than a padding of zeros follows the last member, once that is read. */
    boolean leavesMore() throws IOException {
      byte[] unread = in.readNBytes(BUFFER);
      return IntStream.range(len - inf.getRemaining() + TRAILER, len).anyMatch(i -> buf[i] != 0)
          || IntStream.range(0, unread.length).anyMatch(i -> unread[i] != 0);
    }
  }

  /** Counts the bytes that are read in bulk, which is all but the headers. */
  private static final class Packed extends PushbackInputStream {
    private long size;

    Packed(InputStream file) {
      super(file);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      size += Math.max(0, count);
      return count;
    }
  }
}
