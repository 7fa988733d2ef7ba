package org.simaudit.data.internal.format.jaamsim;

import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.text.Numbers;

/** Knows an aggregate row that has neither a label nor half-widths by its values. */
final class AggregateRow {
  private static final double TOLERANCE = 1e-9;

  private final int[] columns;
  private final double[] sums;
  private Row first = new Row();
  private long count;

  AggregateRow(int[] columns) {
    this.columns = columns.clone();
    sums = new double[columns.length];
  }

  /** Takes a row that is not reused. */
  void add(Row row) {
    if (count++ == 0) {
      first = row;
    }
    for (int i = 0; i < columns.length; i++) {
      sums[i] += Numbers.parse(row.text(columns[i]));
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Whether the row has the means of the rows so far, and is no mere copy of the first. */
  boolean areIn(Row row) {
    boolean differs = false;
    for (int i = 0; i < columns.length && count > 1; i++) {
      double value = Numbers.parse(row.text(columns[i]));
      double mean = sums[i] / count;
      if (Math.abs(value - mean) > TOLERANCE * Math.abs(mean)) {
        return false;
      }
      // A mean is a bare number even where the replications have a unit.
      differs |= !Double.isNaN(value) && value != Numbers.parse(first.text(columns[i]));
    }
    return differs;
  }
}
