package org.simaudit.data.internal.format.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Limits;

/** Splits lines at every run of spaces and tabs. Double quotes keep words together. */
final class SpacedRows implements Rows {
  private static final Pattern DATE_AND_TIME =
      Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4} \\d\\d?:\\d\\d");

  private final BufferedReader text;
  private final Row row = new Row();
  private long line;
  private int names;

  SpacedRows(Reader text) {
    this.text = new BufferedReader(text);
  }

  @Override
  public boolean next() throws IOException {
    String content = text.readLine();
    if (content == null) {
      return false;
    }
    line++;
    split(content, false);
    if (!row.isBlank() && row.columns().noneMatch(this::startsWithDigit)) {
      names = row.size();
    } else if (names > 0 && row.size() > names) {
      split(content, true);
    }
    return true;
  }

  private boolean startsWithDigit(int column) {
    return !row.isEmpty(column) && Character.isDigit(row.chars()[row.start(column)]);
  }

  private void split(String content, boolean joinDates) throws FormatException {
    row.reset(line);
    char[] chars = content.toCharArray();
    for (int start = skip(chars, 0, true); start < chars.length; ) {
      if (row.size() == Limits.COLUMNS) {
        throw Limits.tooManyColumns(line);
      }
      int end = chars[start] == '"' ? content.indexOf('"', start + 1) + 1 : 0;
      if (end > 0 && (end == chars.length || chars[end] <= ' ')) {
        row.add(chars, start + 1, end - start - 2);
      } else {
        end = skip(chars, start, false);
        if (hasUnit(chars, start, end)
            || (joinDates
                && DATE_AND_TIME.matcher(content).region(start, chars.length).lookingAt())) {
          end = skip(chars, end + 1, false);
        }
        row.add(chars, start, end - start);
      }
      start = skip(chars, end, true);
    }
  }

  /** As in {@code speed (m/s)}, which is one name. */
  private static boolean hasUnit(char[] chars, int start, int end) {
    return Character.isLetter(chars[start])
        && end + 1 < chars.length
        && chars[end] == ' '
        && (chars[end + 1] == '(' || chars[end + 1] == '[');
  }

  private static int skip(char[] chars, int from, boolean spaces) {
    int at = from;
    while (at < chars.length && (chars[at] == ' ' || chars[at] == '\t') == spaces) {
      at++;
    }
    return at;
  }

  @Override
  public Row row() {
    return row;
  }
}
