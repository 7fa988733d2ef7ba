package org.simaudit.data.internal.format.table;

import org.simaudit.data.internal.text.Stamps;
import org.simaudit.data.internal.text.TableRow;

/** A series' sink that can use more of a table's column than its numbers. */
public interface ColumnSink {
  /** Says, before the first value, what the column holds. */
  void holds(Stamps stamps);

  /**
   * Tells of a row whose cell on the axis is missing.
   *
   * @return whether the row now counts as a missing value for all who asked for the series
   */
  boolean unplacedRow();

  /** Tells that a row's place depends on the rows before it. */
  default void placedByOrder() {}

  /** Tells of the interval that the next value stands for. */
  default void interval(long line, double start, double end) {}

  /** Counts cells such as {@code <0.5} that were taken as numbers. */
  void belowLimit(long cells);

  /** Offers, before the first value, a view of each row. Tells whether anybody needs it. */
  default boolean attach(TableRow row) {
    return false;
  }

  /** Tells a sink that needs the view of a row, after any value in it. */
  default void row(double axis) {}
}
