package org.simaudit.data.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.simaudit.data.DataFile;
import org.simaudit.data.internal.text.FileView;

/** Some whole lines of a text file, its first ones among them, which pass for all of it. */
public final class PartialFile implements FileView {
  private final DataFile file;
  private final Supplier<InputStream> content;
  private final byte[] head;
  private final Encoding encoding;
  private final String headText;

  /** Takes the number of bytes by which a format is to judge the content. */
  public PartialFile(DataFile file, Supplier<InputStream> content, int headSize)
      throws IOException {
    this.file = file;
    this.content = content;
    try (InputStream in = content.get()) {
      head = in.readNBytes(headSize);
    }
    encoding = Encoding.of(head, file.option("encoding"));
    headText = encoding.decodeHead(head);
  }

  @Override
  public DataFile file() {
    return file;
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
  public InputStream open() {
    return content.get();
  }

  @Override
  public Reader openText() {
    return new DecodedText(open(), encoding, () -> {});
  }
}
