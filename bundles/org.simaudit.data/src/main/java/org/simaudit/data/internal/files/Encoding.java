package org.simaudit.data.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How the bytes of a file become text.
 *
 * @param markLength the bytes of the byte-order mark
 * @param stated whether a mark or the plan says so, which rules out any other reading
 */
public record Encoding(Charset charset, int markLength, boolean stated) {
  static final Charset LEGACY = Charset.forName("windows-1252");

  /** The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
  private static final List<Charset> MARKED =
      List.of(
          StandardCharsets.UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private static final int SAMPLE_BYTES = 1024;

  /** A byte-order mark outranks the option, which covers all the files of a dataset. */
  static Encoding of(byte[] head, Optional<String> option) {
    for (Charset charset : MARKED) {
      byte[] mark = "\ufeff".getBytes(charset);
      if (startsWith(head, mark)) {
        return new Encoding(charset, mark.length, true);
      }
    }
    Optional<Charset> wide = unmarkedUtf16(head);
    Optional<Charset> named = option.map(Encoding::named);
    if (wide.isPresent() && (named.isEmpty() || named.get().equals(StandardCharsets.UTF_16))) {
      return new Encoding(wide.get(), 0, true);
    }
    return new Encoding(named.orElse(StandardCharsets.UTF_8), 0, named.isPresent());
  }

  /**
   * The encoding that an option names.
   *
   * @throws IllegalArgumentException if it names none
   */
  public static Charset named(String option) {
    try {
      return Charset.forName(option.strip());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("use a name such as UTF-8, UTF-16LE or windows-1252", e);
    }
  }

  /** The first bytes of a file as text. They may end within a character, or be binary. */
  String decodeHead(byte[] head) throws IOException {
    if (stated) {
      return new String(head, markLength, head.length - markLength, charset);
    }
    StringWriter text = new StringWriter(head.length);
    try (Reader in = new DecodedText(new ByteArrayInputStream(head), this, () -> {})) {
      in.transferTo(text);
    }
    return text.toString();
  }

  /** Whether it is known that a byte below 128 always stands for its ASCII character. */
  boolean keepsAscii() {
    return List.of(
            StandardCharsets.UTF_8, StandardCharsets.US_ASCII, StandardCharsets.ISO_8859_1, LEGACY)
        .contains(charset);
  }

  static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }

  /** Digits and separators have a zero for one of their two bytes, and no character for both. */
  private static Optional<Charset> unmarkedUtf16(byte[] head) {
    int pairs = Math.min(head.length, SAMPLE_BYTES) / 2;
    int little = 0;
    int big = 0;
    for (int i = 0; i < 2 * pairs; i += 2) {
      if (head[i] == 0 && head[i + 1] == 0) {
        return Optional.empty();
      }
      big += head[i] == 0 ? 1 : 0;
      little += head[i + 1] == 0 ? 1 : 0;
    }
    return 3 * Math.abs(little - big) <= pairs
        ? Optional.empty()
        : Optional.of(little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }
}
