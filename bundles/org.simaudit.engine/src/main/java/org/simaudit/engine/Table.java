package org.simaudit.engine;

import java.util.List;
import java.util.Objects;

/**
 * Numbers in named rows and columns, such as an analysis of variance. Every text in it is plain.
 *
 * @param columns the headings of the numbers
 */
public record Table(String title, List<String> columns, List<Row> rows) {
  /**
   * One line of a table.
   *
   * @param values one for each column; NaN leaves the cell empty
   */
  public record Row(String name, List<Double> values) {
    /** Copies the list. */
    public Row {
      Objects.requireNonNull(name, "name");
      values = List.copyOf(values);
    }
  }

  /** Checks that each row fills the columns. */
  public Table {
    Objects.requireNonNull(title, "title");
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    for (Row row : rows) {
      if (row.values().size() != columns.size()) {
        throw new IllegalArgumentException("The row '" + row.name() + "' does not fit the columns");
      }
    }
  }
}
