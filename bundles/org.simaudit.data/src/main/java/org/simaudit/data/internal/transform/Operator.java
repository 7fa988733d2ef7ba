package org.simaudit.data.internal.transform;

/**
 * One link of a {@link Chain}. It takes the rows of one run, and hands its own to the next link.
 */
interface Operator {
  void add(double axis, double value);

  /** Takes a row that has no place on the axis, and says whether it counts as missing. */
  default boolean unplacedRow() {
    return false;
  }

  /** Takes a missing value that is no row of the file, as it had no place on the axis. */
  default void addUnplaced(double axis) {
    add(axis, Double.NaN);
  }

  /** What the rest of the chain makes of the rows so far. */
  Reduction finish(RunEnd end);
}
