package org.simaudit.data.internal.text;

import java.util.OptionalInt;

/** A view of whichever row of a table is being read. */
public interface TableRow {
  /** The column of this name, letter case and spacing aside. */
  OptionalInt column(String name);

  /** A cell as it is written, without padding. */
  String text(int column);

  /** A cell as a number; NaN if it is missing or unreadable. */
  double number(int column);

  boolean isMissing(int column);

  /** The row's line in the file, or 0 for a blank one. */
  long line();
}
