package org.simaudit.data.internal.format.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.data.internal.text.Numerals;
import org.simaudit.data.internal.unit.Units;

/**
 * The names and units at the top of a table.
 *
 * @param line that of the names
 * @param rowCount how many rows of the sample are not data
 */
record Header(List<String> names, List<String> units, long line, int rowCount) {

  /** Finds the header in the first rows of a table, which start with its names or units. */
  static Header of(List<Row> sample, Cells cells) {
    Row first = sample.get(0);
    if (sample.size() > 1
        && sample.get(1).columns().noneMatch(c -> cells.isValue(sample.get(1), c))) {
      Row second = sample.get(1);
      List<Row> data = sample.subList(2, sample.size());
      long below = countUnits(second, data, cells);
      if (countUnits(first, data, cells) > below && namesEveryColumn(second, first, cells)) {
        return of(second, Optional.of(first));
      }
      if (below > 0) {
        return of(first, Optional.of(second));
      }
    }
    return of(first, Optional.empty());
  }

  /** Counts only above numbers, so that a first row of words is never dropped as units. */
  private static long countUnits(Row row, List<Row> data, Cells cells) {
    return row.columns()
        .filter(c -> !cells.isMissing(row, c) && Units.looksLikeOne(row.text(c)))
        .filter(c -> !isLoss(row.text(c)))
        .filter(c -> data.isEmpty() || data.stream().anyMatch(below -> cells.isValue(below, c)))
        .count();
  }

  /** Accountants write -5 as (5). */
  private static boolean isLoss(String cell) {
    return cell.startsWith("(") && Numerals.isOne(Numerals.withoutPercent(Units.bare(cell)));
  }

  private static boolean namesEveryColumn(Row names, Row units, Cells cells) {
    return IntStream.range(0, units.filledSize()).noneMatch(c -> cells.isMissing(names, c));
  }

  /** The header of a table that has none. */
  static Header byPosition(long line, int width) {
    List<String> names = IntStream.range(0, width).mapToObj(Header::position).toList();
    return new Header(names, names.stream().map(name -> "").toList(), line, 0);
  }

  private static String position(int column) {
    return "column " + (column + 1);
  }

  /** The column of this name, or else the only one that differs just in case or spacing; or -1. */
  int indexOf(String name) {
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    List<String> loose = names.stream().map(Header::loose).toList();
    int column = loose.indexOf(loose(name));
    return column == loose.lastIndexOf(loose(name)) ? column : -1;
  }

  private static String loose(String name) {
    return name.replaceAll("[\\s\\h_]", "").toLowerCase(Locale.ROOT);
  }

  static Header of(Row nameRow, Optional<Row> unitRow) {
    List<String> names =
        IntStream.range(0, nameRow.filledSize())
            .mapToObj(c -> nameRow.isEmpty(c) ? position(c) : nameRow.text(c).strip())
            .toList();
    List<String> units =
        IntStream.range(0, names.size())
            .mapToObj(c -> unit(names.get(c), unitRow.map(row -> row.text(c)).orElse("")))
            .toList();
    return new Header(names, units, nameRow.line(), unitRow.isPresent() ? 2 : 1);
  }

  private static String unit(String name, String cell) {
    String unit = cell.isEmpty() ? Units.inName(name) : Units.bare(cell);
    return unit.equals("-") ? "" : unit;
  }
}
