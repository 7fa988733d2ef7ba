package org.simaudit.data.internal.format.xlsx;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.simaudit.data.DataFile;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Limits;

/** The zip file around a workbook. It checks what it unpacks for size and for damage. */
final class Archive implements Closeable {
  private final long size;
  private final ZipFile zip;

  /** A zip file is not read in order, so this stream serves only to hear of a cancellation. */
  private final InputStream watch;

  private long unpacked;

  Archive(DataFile file) throws IOException {
    size = Files.size(file.path());
    watch = file.open();
    try {
      zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      watch.close();
      throw e instanceof ZipException || e instanceof EOFException ? damaged() : e;
    }
  }

  static FormatException damaged() {
    return new FormatException(
        0,
        "bad-workbook",
        "The file is not a whole .xlsx workbook. If it is still being written, wait for it; otherwise save it again from a spreadsheet program.");
  }

  long size() {
    return size;
  }

  boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  Part open(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw damaged();
    }
    return new Part(new Content(entry));
  }

  @Override
  public void close() throws IOException {
    try (watch) {
      zip.close();
    }
  }

  /** {@link ZipFile} trusts the sizes that a file claims, and compares no checksums. */
  private final class Content extends CheckedInputStream {
    private final long checksum;

    Content(ZipEntry entry) throws IOException {
      super(zip.getInputStream(entry), new CRC32());
      checksum = entry.getCrc();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      watch.read(buffer, offset, 0);
      int count;
      try {
        count = super.read(buffer, offset, length);
      } catch (ZipException | EOFException e) {
        throw damaged();
      }
      if (count < 0 && getChecksum().getValue() != checksum) {
        throw damaged();
      }
      unpacked += Math.max(0, count);
      Limits.checkUnpacked(unpacked, size);
      return count;
    }
  }
}
