package org.simaudit.data.internal.format.table;

import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.data.DataSink;
import org.simaudit.data.internal.query.LeftOut;

/**
 * What surrounds a table in a text file and has to go before lines are split: Excel's {@code sep=}
 * line, prose up to a {@code Data:} line as NIST writes it, and quotes around whole lines.
 */
final class Wrapping {
  private static final Pattern SEP = Pattern.compile("(?i)\"?sep=([^\\w\"])\"?[,;\\t]*");
  private static final Pattern NUMBERS = Pattern.compile("\\s*+[-+.\\d][-+.\\deE\\s]*+");
  private static final String DATA = "Data:";

  private final List<String> lines;
  private final Optional<Character> separator;
  private final int dataLine;
  private final boolean quoted;

  Wrapping(String head) {
    lines = head.lines().toList();
    Matcher sep = SEP.matcher(lines.get(0));
    dataLine =
        IntStream.range(1, lines.size())
            .filter(i -> lines.get(i - 1).startsWith(DATA + " ") && startsNumbers(i))
            .max()
            .orElse(0);
    separator =
        sep.matches()
            ? Optional.of(sep.group(1).charAt(0))
            : dataLine > 0 ? Optional.of(' ') : Optional.empty();
    quoted = hasQuotedLines();
  }

  private boolean startsNumbers(int index) {
    return NUMBERS.matcher(lines.get(index)).matches();
  }

  /** The first line tells a wrapped table from one column of quoted cells. */
  private boolean hasQuotedLines() {
    List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
    return filled.size() > 1
        && filled.get(0).chars().anyMatch(Character::isLetter)
        && filled.stream().limit(2).allMatch(line -> line.matches("(?s).*[,;\\t].*"))
        && filled.stream().limit(Math.max(2, filled.size() - 1)).allMatch(Wrapping::isQuoted);
  }

  private static boolean isQuoted(String line) {
    return line.length() > 2
        && line.startsWith("\"")
        && line.endsWith("\"")
        && !line.substring(1, line.length() - 1).replace("\"\"", "").contains("\"");
  }

  /** The separator, if the wrapping settles it. */
  Optional<Character> separator() {
    return separator;
  }

  /** The first lines, unwrapped. */
  String head() {
    return IntStream.range(0, lines.size())
        .mapToObj(i -> unwrap(i + 1, lines.get(i)))
        .collect(Collectors.joining("\n"));
  }

  /** The text, unwrapped. The sink hears of the prose. */
  Reader unwrap(Reader text, DataSink sink) {
    IntStream.range(1, dataLine)
        .filter(number -> !lines.get(number - 1).isBlank())
        .forEach(number -> LeftOut.TITLE.tell(sink, number));
    return editsLines() ? new EditedLines(text, this::unwrap) : text;
  }

  boolean editsLines() {
    return quoted || separator.isPresent();
  }

  private String unwrap(long number, String line) {
    if (number <= dataLine) {
      return number == dataLine && line.startsWith(DATA) ? line.substring(DATA.length()) : "";
    }
    if (number == 1 && separator.isPresent()) {
      return "";
    }
    return quoted && isQuoted(line)
        ? line.substring(1, line.length() - 1).replace("\"\"", "\"")
        : line;
  }
}
