package org.simaudit.data.internal.format.sumo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Limits;

/**
 * The text of an XML file from its root element on. The parser sees neither a DOCTYPE nor SUMO's
 * leading comment, which is not well-formed if a file name in it has two hyphens.
 */
final class XmlText extends Reader {
  private static final Pattern SEED = Pattern.compile("<seed value=\"(-?\\d{1,20})\"");
  private static final Pattern RANDOM = Pattern.compile("<random value=\"(?i:true|1|yes|on|x|t)\"");

  private final BufferedReader in;
  private Optional<String> seed = Optional.empty();
  private long skippedLines;

  private int previous;
  private boolean ended;

  XmlText(Reader text) throws IOException {
    in = new BufferedReader(text);
    while (true) {
      if (skip("<?")) {
        through("?>");
      } else if (skip("<!--")) {
        findSeed(through("-->"));
      } else if (skip("<!D") || skip("<!d")) {
        throw new FormatException(
            skippedLines + 1,
            "doctype",
            "The file has a DOCTYPE, which SUMO's output never has and which is not read. Remove it, or take the file out of the dataset.");
      } else if (!skipSpace()) {
        return;
      }
    }
  }

  /** The seed that the leading comment states, unless SUMO was told to ignore it. */
  Optional<String> seed() {
    return seed;
  }

  /** The file's line for a line of this text. */
  long line(long own) {
    return skippedLines + Math.max(own, 1);
  }

  boolean ended() {
    return ended;
  }

  static FormatException halfWritten(long line) {
    return new FormatException(
        line,
        "half-written",
        "The file ends before its closing tag. If SUMO is still running, wait for it; otherwise run it again.");
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    ended = count < 0;
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  static FormatException tooLong(long line) {
    return new FormatException(
        line,
        "tag-too-long",
        "A tag or comment from here on is longer than the limit of "
            + Limits.LINE_LENGTH
            + " characters. Look for a quote or a comment that is never closed, or have SUMO write the file again.");
  }

  private void findSeed(String comment) {
    Matcher stated = SEED.matcher(comment);
    if (stated.find() && !RANDOM.matcher(comment).find()) {
      seed = Optional.of(stated.group(1));
    }
  }

  private boolean skip(String start) throws IOException {
    in.mark(start.length());
    for (int i = 0; i < start.length(); i++) {
      if (in.read() != start.charAt(i)) {
        in.reset();
        return false;
      }
    }
    return true;
  }

  private boolean skipSpace() throws IOException {
    in.mark(1);
    int next = in.read();
    if (!Character.isWhitespace(next)) {
      in.reset();
      return false;
    }
    count(next);
    return true;
  }

  private String through(String end) throws IOException {
    long start = line(1);
    StringBuilder text = new StringBuilder();
    while (text.indexOf(end, text.length() - end.length()) < 0) {
      int next = in.read();
      if (next < 0) {
        throw halfWritten(line(1));
      }
      if (text.length() >= Limits.LINE_LENGTH) {
        throw tooLong(start);
      }
      count(next);
      text.append((char) next);
    }
    return text.toString();
  }

  private void count(int next) {
    if (next == '\r' || (next == '\n' && previous != '\r')) {
      skippedLines++;
    }
    previous = next;
  }
}
