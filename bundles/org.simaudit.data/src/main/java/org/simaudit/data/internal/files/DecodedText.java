package org.simaudit.data.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Limits;
import org.simaudit.data.internal.text.PlainLines;

/**
 * Decodes a file, and refuses a line past the limit. Where no encoding is stated, a byte that is
 * not UTF-8 is read as windows-1252: the legacy code pages differ in letters, but not in digits.
 */
final class DecodedText extends Reader {
  private static final int BUFFER = 1 << 14;

  private final InputStream in;
  private final Encoding encoding;
  private final CharsetDecoder decoder;
  private final Runnable onLegacyByte;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER + 2).flip();
  private boolean started;
  private boolean ended;
  private long line = 1;
  private int lineLength;
  private boolean afterReturn;
  private boolean limited = true;
  private PlainLines plain = new PlainLines();

  DecodedText(InputStream in, Encoding encoding, Runnable onLegacyByte) {
    this.in = in;
    this.encoding = encoding;
    this.onLegacyByte = onLegacyByte;
    decoder = encoding.charset().newDecoder();
  }

  DecodedText withLongLines() {
    limited = false;
    return this;
  }

  /** Counts the lines that the fast path takes out of the stream, too. */
  DecodedText after(PlainLines lines) {
    plain = lines;
    return this;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      fill();
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  private void fill() throws IOException {
    if (!started) {
      in.skipNBytes(encoding.markLength());
      started = true;
    }
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
  }

  private void decode() throws FormatException {
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    while (result.isError() && !encoding.stated()) {
      onLegacyByte.run();
      chars.put(legacy(bytes.get()));
      result = decoder.decode(bytes, chars, ended);
    }
    chars.flip();
    countLines();
    if (result.isError() && !chars.hasRemaining()) {
      throw new FormatException(
          line + plain.taken(),
          "bad-encoding",
          "This line has bytes that are not text in "
              + encoding.charset().name()
              + ". Save the file as UTF-8, or correct the dataset's encoding attribute.");
    }
  }

  /** The five bytes that windows-1252 lacks keep their numbers, so that names stay distinct. */
  private static char legacy(byte code) {
    char c = new String(new byte[] {code}, Encoding.LEGACY).charAt(0);
    return c == '\ufffd' ? (char) (code & 0xff) : c;
  }

  private void countLines() throws FormatException {
    char[] text = chars.array();
    int end = chars.limit();
    int lineStart = -lineLength;
    for (int i = 0; i < end; i++) {
      char c = text[i];
      if (c <= '\r' && (c == '\n' || c == '\r')) {
        checkLength(i - lineStart);
        line += c == '\n' && afterReturn && i == lineStart ? 0 : 1;
        afterReturn = c == '\r';
        lineStart = i + 1;
      }
    }
    lineLength = end - lineStart;
    checkLength(lineLength);
  }

  private void checkLength(int length) throws FormatException {
    if (limited && length > Limits.LINE_LENGTH) {
      throw Limits.lineTooLong(line + plain.taken());
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
