package org.simaudit.data.internal.query;

/** What a source takes in place of a series' own values. */
public sealed interface Derivation {
  /** The amount of each interval between cumulative readings. */
  record Increments() implements Derivation {}

  /** The gaps between time stamps, which are the series' values unless they are its axis. */
  record GapsOf(boolean axis) implements Derivation {}

  /**
   * The text of a table's cells, in {@link Points#labels}. Other data give no match.
   *
   * @param column the one to take in the series' rows, as in a long table; empty for its own
   */
  record Labels(String column) implements Derivation {
    public Labels() {
      this("");
    }
  }

  /** The series minus another, whose placeholders are among those of the first. */
  record Minus(SeriesPattern other) implements Derivation {}
}
