package org.simaudit.data.internal.format.table;

/** A series' sink that can work with time stamps, and so needs to know more of its column. */
public interface StampSink {
  /** What kind of time stamps a column holds, each in seconds. */
  enum Stamps {
    NONE,
    DATES,
    CLOCK_TIMES
  }

  /** Says, before the first value, what the column holds. */
  void holds(Stamps stamps);

  /**
   * Tells of a row whose cell on the axis is missing.
   *
   * @return whether the row now counts as a missing value for all who asked for the series
   */
  boolean unplacedRow();
}
