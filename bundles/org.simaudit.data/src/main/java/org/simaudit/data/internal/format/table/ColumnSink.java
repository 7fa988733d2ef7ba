package org.simaudit.data.internal.format.table;

import org.simaudit.data.internal.text.Stamps;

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

  /** Whether anybody asked for the text of the cells. */
  default boolean wantsLabels() {
    return false;
  }

  default void label(double axis, String text) {}
}
