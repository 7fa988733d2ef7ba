package org.simaudit.data.internal.format.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.simaudit.data.DataFile;
import org.simaudit.data.internal.text.DateOrder;
import org.simaudit.data.internal.text.DateSpellings;

/** Reads the dates of one column in the order of day, month and year that its cells allow. */
final class DateColumn {
  private static final String BOUNDS = ",;|\t\"' \r\nT";
  private static final int LONGEST_DATE = 10;

  private final Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
  private final DataFile file;
  private final long sampledLines;
  private boolean lookedAhead;

  DateColumn(DataFile file, List<Row> sample, int column) {
    this.file = file;
    sampledLines = sample.isEmpty() ? 0 : sample.get(sample.size() - 1).line();
    lookedAhead = file instanceof TypedFile;
    // A date in a title says nothing about those in the table, whose rows are wider.
    int width = sample.stream().mapToInt(Row::filledSize).max().orElse(0);
    sample.stream()
        .filter(row -> row.filledSize() > 1 || width == 1)
        .forEach(row -> narrow(row.text(column)));
  }

  /** Seconds since 1970; NaN if the text is no date, or could be more than one. */
  double read(String text) {
    if (orders.size() == 1 || startsWithYear(text)) {
      return DateSpellings.parse(text, orders.iterator().next());
    }
    narrow(text);
    if (isAmbiguous(text) && !lookedAhead) {
      lookedAhead = true;
      lookAhead();
    }
    return isAmbiguous(text) ? Double.NaN : DateSpellings.parse(text, orders.iterator().next());
  }

  boolean isAmbiguous(String text) {
    return orders.stream().mapToDouble(order -> DateSpellings.parse(text, order)).distinct().count()
        > 1;
  }

  private static boolean startsWithYear(String text) {
    return text.length() > 4
        && Character.isDigit(text.charAt(2))
        && text.charAt(4) == '-'
        && Character.isDigit(text.charAt(1))
        && Character.isDigit(text.charAt(3));
  }

  private void narrow(String text) {
    if (!startsWithYear(text)
        && orders.stream().anyMatch(order -> !Double.isNaN(DateSpellings.parse(text, order)))) {
      orders.removeIf(order -> Double.isNaN(DateSpellings.parse(text, order)));
    }
  }

  /** Hourly data take 300 rows to reach the 13th of a month, and rows are not held that long. */
  private void lookAhead() {
    try (BufferedReader text = new BufferedReader(file.openText())) {
      for (long line = 0; line < sampledLines; line++) {
        text.readLine();
      }
      StringBuilder word = new StringBuilder();
      for (int c = text.read(); c >= 0 && orders.size() > 1; c = text.read()) {
        if (BOUNDS.indexOf(c) >= 0) {
          narrowByWord(word.toString());
          word.setLength(0);
        } else if (word.length() <= LONGEST_DATE) {
          word.append((char) c);
        }
      }
    } catch (IOException e) {
      // The order stays open, and the reader of the rows will meet the same fault at its line.
      return;
    }
  }

  private void narrowByWord(String word) {
    if (word.length() >= 6 && word.length() <= LONGEST_DATE) {
      narrow(word);
    }
  }
}
