package org.simaudit.data.internal.format.table;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.simaudit.data.internal.text.Numerals;

/**
 * Finds the separator of delimited text. Titles and footers hold any punctuation, so the one wins
 * that splits the longest stretch of lines into equally many cells.
 */
final class Separators {
  /** By precedence: commas also occur in names and numbers, the others hardly do. */
  private static final String MARKS = "\t;|,";

  /** Splits no number, and so serves a table of one column. */
  private static final char NONE = ';';

  private static final int SAMPLE_LINES = 300;
  private static final Pattern SPACES = Pattern.compile("[ \\t]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern ONE_VALUE =
      Pattern.compile(
          "(?:"
              + NUMBER
              + "|[-+]?\\d{1,3}(?:[,. ]\\d{3}){1,6}(?:[.,]\\d++)?)(?: ?(?:%|s|min|h))?|NA|NaN|N/A");

  private record Stretch(int start, int length) {}

  private final List<String> lines;

  Separators(String head) {
    lines =
        withoutQuoted(head)
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("# ") && !line.startsWith("//"))
            .limit(SAMPLE_LINES)
            .toList();
  }

  /** The separator; a space stands for any run of spaces and tabs. */
  char best(boolean decimalComma) {
    char best = decimalComma ? NONE : ',';
    int score = 0;
    for (char mark : MARKS.toCharArray()) {
      int length = longest(line -> count(line, mark)).length();
      if (length > score && !(mark == ',' && decimalComma && hasOnlyValues())) {
        best = mark;
        score = length;
      }
    }
    int spaced = spacedLines();
    // Spaces would also split a table with tabs, but lose its empty cells.
    boolean decimalCommas = best == ',' && spaced > 0 && spaced == score;
    if (decimalCommas || spaced > (best == '\t' ? 2 * score : score)) {
      best = ' ';
      score = spaced;
    }
    return singleValues() > score ? NONE : best;
  }

  private static int count(String line, char mark) {
    int count = 0;
    for (int i = line.indexOf(mark); i >= 0; i = line.indexOf(mark, i + 1)) {
      count++;
    }
    return count;
  }

  /** Whether every line could be two whole numbers, or one with a decimal comma. */
  boolean isAmbiguous() {
    List<String> whole = lines.size() > 10 ? lines.subList(0, lines.size() - 1) : lines;
    if (!whole.stream().allMatch(line -> line.matches("-?\\d{1,18},\\d+"))) {
      return false;
    }
    long[] first = whole.stream().mapToLong(line -> Long.parseLong(line.split(",")[0])).toArray();
    // Even steps mark an index or a clock.
    boolean even = first.length > 2 && first[1] > first[0];
    for (int i = 2; even && i < first.length; i++) {
      even = first[i] - first[i - 1] == first[1] - first[0];
    }
    return !even && first.length > 0;
  }

  private boolean hasOnlyValues() {
    return lines.stream().skip(1).allMatch(Separators::isOneValue);
  }

  private static boolean isOneValue(String line) {
    return !startsWithTwoNumbers(line) && ONE_VALUE.matcher(line.strip()).matches();
  }

  /** Spares most lines the pattern: between two marks, one number has exactly three digits. */
  private static boolean startsWithTwoNumbers(String line) {
    int mark = Numerals.pastDigits(line, 0);
    while (isMark(line, mark)) {
      int next = Numerals.pastDigits(line, mark + 1);
      if (next - mark - 1 != 3) {
        return isMark(line, next);
      }
      mark = next;
    }
    return false;
  }

  private static boolean isMark(String line, int index) {
    return index < line.length() && (line.charAt(index) == '.' || line.charAt(index) == ',');
  }

  private int spacedLines() {
    Stretch stretch = longest(Separators::gaps);
    boolean numeric =
        lines.subList(stretch.start(), stretch.start() + stretch.length()).stream()
            .flatMap(SPACES::splitAsStream)
            .anyMatch(word -> NUMBER.matcher(word).matches());
    return numeric ? stretch.length() : 0;
  }

  /** The gaps between the words of a line; none if another separator joins any of them. */
  private static int gaps(String line) {
    if (line.indexOf(' ') < 0 && line.indexOf('\t') < 0) {
      return 0;
    }
    int gaps = -1;
    for (String word : SPACES.split(line.strip(), SAMPLE_LINES)) {
      if (word.contains(";") || word.contains("|") || hasSeparatingComma(word)) {
        return 0;
      }
      gaps++;
    }
    return gaps;
  }

  private static boolean hasSeparatingComma(String word) {
    return word.contains(",") && !isOneValue(word);
  }

  /** The lines of the longest column of lone values, with its name. */
  private int singleValues() {
    Stretch stretch = longest(line -> isOneValue(line) ? 1 : 0);
    if (stretch.start() == 0) {
      return stretch.length();
    }
    List<String> values = lines.subList(stretch.start(), stretch.start() + stretch.length());
    String name = lines.get(stretch.start() - 1);
    boolean split = name.contains(",") && values.stream().anyMatch(line -> line.contains(","));
    return split || name.contains("\t") || name.contains("|") ? 0 : stretch.length() + 1;
  }

  private Stretch longest(ToIntFunction<String> count) {
    Stretch longest = new Stretch(0, 0);
    int start = 0;
    int previous = 0;
    for (int i = 0; i < lines.size(); i++) {
      int current = count.applyAsInt(lines.get(i));
      start = current == previous ? start : i;
      previous = current;
      if (current > 0 && i - start + 1 >= longest.length()) {
        longest = new Stretch(start, i - start + 1);
      }
    }
    return longest;
  }

  /** Leaves of each quoted cell a digit if it starts like a number, and otherwise a letter. */
  private static String withoutQuoted(String head) {
    if (head.indexOf('"') < 0) {
      return head;
    }
    StringBuilder bare = new StringBuilder();
    boolean quoted = false;
    char previous = '\n';
    for (char c : head.toCharArray()) {
      // A quote in the middle of a cell, as for inches, opens nothing.
      if (c == '"' && (quoted || "\r\n\t;,| \"".indexOf(previous) >= 0)) {
        quoted = !quoted;
      } else if (!quoted) {
        bare.append(c);
      } else if (previous == '"') {
        bare.append(Character.isDigit(c) || c == '-' ? '0' : 'x');
      }
      previous = c;
    }
    return bare.toString();
  }
}
