package org.simaudit.data.internal.format.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.data.internal.unit.Units;

/** Finds where a table starts below its titles. In doubt, it starts at the first row. */
final class Titles {
  private final List<Row> rows;
  private final Cells cells;
  private final int width;

  /** Takes rows that are neither blank nor comments. */
  Titles(List<Row> rows, Cells cells) {
    this.rows = rows;
    this.cells = cells;
    width =
        rows.stream()
            .filter(row -> NonDataRows.hasValue(row, cells))
            .collect(Collectors.groupingBy(Row::filledSize, Collectors.counting()))
            .entrySet()
            .stream()
            .max(
                Map.Entry.<Integer, Long>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey(Comparator.naturalOrder())))
            .map(Map.Entry::getKey)
            .orElse(0);
  }

  int count() {
    int count = 0;
    while (count < rows.size() - 1 && width > 1 && isLoneText(rows.get(count))) {
      count++;
    }
    for (int i = 1; i < rows.size() - 1 && !startsWithValue(rows.get(i - 1)); i++) {
      if (i > count && isNames(rows.get(i)) && startsTable(i)) {
        count = i;
      }
    }
    return count;
  }

  private boolean isLoneText(Row row) {
    return row.filledSize() == 1 && !cells.isValue(row, 0) && !cells.isMissing(row, 0);
  }

  private boolean startsTable(int index) {
    Row names = rows.get(index);
    List<Row> above = rows.subList(0, index);
    Row previous = rows.get(index - 1);
    boolean apart = names.line() > previous.line() + 1;
    if (!apart && previous.filledSize() > 1 && Units.looksLikeOne(previous.text(0))) {
      return false;
    }
    if (above.stream().allMatch(row -> row.filledSize() < names.filledSize())) {
      return true;
    }
    // Under the same name, the rows above would be data that goes missing.
    if (isUnits(names) || above.stream().anyMatch(row -> shareACell(row, names))) {
      return false;
    }
    boolean plain = above.stream().noneMatch(row -> NonDataRows.hasValue(row, cells));
    return (apart && (plain || startsWithValue(rows.get(index + 1))))
        || (namesTime(names) && above.stream().noneMatch(this::isTimedHeader));
  }

  private boolean isTimedHeader(Row row) {
    return namesTime(row) && isNames(row);
  }

  private boolean isNames(Row row) {
    return row.filledSize() >= width
        && row.columns()
            .allMatch(c -> row.isEmpty(c) || !(cells.isValue(row, c) || cells.isMissing(row, c)));
  }

  private boolean startsWithValue(Row row) {
    return cells.isValue(row, NonDataRows.lead(row)) && (width == 1 || row.filledSize() > 1);
  }

  private static boolean isUnits(Row row) {
    return row.columns().allMatch(c -> row.isEmpty(c) || Units.looksLikeOne(row.text(c)));
  }

  private static boolean namesTime(Row row) {
    return row.columns().anyMatch(c -> Layout.isTimeName(row.text(c)));
  }

  private static boolean shareACell(Row one, Row other) {
    return one.filledSize() >= other.filledSize()
        && IntStream.range(0, other.size())
            .anyMatch(c -> !other.isEmpty(c) && one.text(c).equalsIgnoreCase(other.text(c)));
  }
}
