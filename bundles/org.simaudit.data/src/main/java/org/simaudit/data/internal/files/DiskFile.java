package org.simaudit.data.internal.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.simaudit.data.DataFile;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.LongLines;
import org.simaudit.data.internal.text.PlainLines;
import org.simaudit.data.internal.text.Siblings;

/** A data file on the disk: the one place where files are opened, unpacked and decoded. */
public final class DiskFile implements DataFile, LongLines, Siblings, PlainLines.Source {
  private static final int HEAD_BYTES = 1 << 14;
  private static final int MAX_HEAD_BYTES = 1 << 22;
  private static final int HEAD_LINES = 4;
  private static final int BYTES_BETWEEN_CHECKS = 1 << 15;

  private final Source source;
  private final Runnable checkCancelled;
  private final byte[] head;
  private final boolean packed;
  private final Encoding encoding;
  private final String headText;
  private boolean legacy;
  private LongConsumer bytesRead = count -> {};

  public DiskFile(Source source, Runnable checkCancelled) throws IOException {
    this.source = source;
    this.checkCancelled = checkCancelled;
    if (!Files.readAttributes(path(), BasicFileAttributes.class).isRegularFile()) {
      throw new FormatException(
          0,
          "not-a-file",
          "This is a folder or a device. Name the files themselves, as in results/*.csv.");
    }
    try (InputStream in = openRaw()) {
      packed = Encoding.startsWith(in.readNBytes(GzipContent.MAGIC.length), GzipContent.MAGIC);
    }
    head = readHead();
    encoding = Encoding.of(head, option("encoding"));
    headText = encoding.decodeHead(head);
    if (headText.isBlank()) {
      throw new FormatException(
          0,
          "empty-file",
          "The file is empty. If it is still being written, wait for it; otherwise take it out of the dataset.");
    }
  }

  /** Reads on until a few lines are whole, since a wide table has very long ones. */
  private byte[] readHead() throws IOException {
    for (int size = HEAD_BYTES; ; size *= 16) {
      try (InputStream in = open()) {
        byte[] bytes = in.readNBytes(size);
        long lines =
            new String(bytes, StandardCharsets.ISO_8859_1)
                .lines()
                .filter(line -> !line.isBlank())
                .limit(HEAD_LINES + 1)
                .count();
        if (bytes.length < size || size >= MAX_HEAD_BYTES || lines > HEAD_LINES) {
          return bytes;
        }
      }
    }
  }

  /** Tells the listener of the bytes that are taken from the disk from now on. */
  public void reportTo(LongConsumer listener) {
    bytesRead = listener;
  }

  /** The encoding of the text that has been read so far. */
  public Charset encoding() {
    return legacy ? Encoding.LEGACY : encoding.charset();
  }

  @Override
  public DataFile sibling(String name) throws IOException {
    return new DiskFile(
        new Source(path().resolveSibling(name), source.options(), source.words()), checkCancelled);
  }

  @Override
  public Path path() {
    return source.file();
  }

  @Override
  public String stem() {
    String name = path().getFileName().toString().replaceFirst("(?i)(?<=.)\\.gz$", "");
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  @Override
  public Optional<String> option(String name) {
    return Optional.ofNullable(source.options().get(name));
  }

  @Override
  public ByteBuffer head() {
    return ByteBuffer.wrap(head).asReadOnlyBuffer();
  }

  @Override
  public String headText() {
    return headText;
  }

  @Override
  public InputStream open() throws IOException {
    return packed ? new GzipContent(openRaw()) : openRaw();
  }

  private InputStream openRaw() throws IOException {
    return new FilterInputStream(Files.newInputStream(path())) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        checkCancelled.run();
        int count = in.read(buffer, offset, Math.min(length, BYTES_BETWEEN_CHECKS));
        bytesRead.accept(Math.max(0, count));
        return count;
      }
    };
  }

  @Override
  public Reader openText() throws IOException {
    return new DecodedText(open(), encoding, () -> legacy = true);
  }

  /** A damaged archive fails as it is read, so reading ahead could hide an earlier fault. */
  @Override
  public Reader openText(PlainLines plain) throws IOException {
    return packed || !encoding.keepsAscii()
        ? openText()
        : new DecodedText(plain.filter(open()), encoding, () -> legacy = true).after(plain);
  }

  @Override
  public Reader openWithLongLines() throws IOException {
    return new DecodedText(open(), encoding, () -> legacy = true).withLongLines();
  }
}
