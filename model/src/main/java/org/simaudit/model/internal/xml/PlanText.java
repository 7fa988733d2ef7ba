package org.simaudit.model.internal.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.model.Position;
import org.simaudit.model.internal.ModelError;

/** Decodes a plan file. The XML parser could, but it prints its errors and keeps the text. */
public final class PlanText {
  /** What some editors put at the start of a file. */
  public static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final int HEAD = 200;
  private static final Pattern DECLARED =
      Pattern.compile("\\A<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']*)[\"']");

  private PlanText() {}

  /** The text of a file, with its byte-order mark if it has one. */
  public static String decode(byte[] bytes) throws Refusal {
    Charset charset = charset(new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1));
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer out = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()));
    boolean failed = decoder.decode(ByteBuffer.wrap(bytes), out, true).isError();
    String text = out.flip().toString();
    if (failed) {
      throw new Refusal(
          "bad-encoding",
          "This is not " + charset + " text. If it is a plan, save it as UTF-8.",
          new Tags(text).position(text.length(), text.length()));
    }
    return text;
  }

  /** Makes the declaration at the start of a text say UTF-8, which is how plans are saved. */
  static String declaringUtf8(String text) {
    Matcher declared = DECLARED.matcher(text);
    return declared.find() && !declared.group(1).equalsIgnoreCase("UTF-8")
        ? text.substring(0, declared.start(1)) + "UTF-8" + text.substring(declared.end(1))
        : text;
  }

  private static Charset charset(String head) throws Refusal {
    if (head.startsWith("\u00FF\u00FE") || head.startsWith("<\0")) {
      return UTF_16LE;
    }
    if (head.startsWith("\u00FE\u00FF") || head.startsWith("\0<")) {
      return UTF_16BE;
    }
    Matcher declared = DECLARED.matcher(head);
    return declared.find() ? named(declared.group(1)) : UTF_8;
  }

  private static Charset named(String name) throws Refusal {
    try {
      Charset charset = Charset.forName(name);
      // The declaration was legible at one byte a character, so a claim of UTF-16 is stale.
      return charset.name().startsWith("UTF-") ? UTF_8 : charset;
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "bad-encoding",
          "The encoding "
              + ModelError.quote(name)
              + " is unknown. Declare and save the plan as UTF-8.",
          new Position(1, 0, 0));
    }
  }
}
