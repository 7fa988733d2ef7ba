package org.simaudit.data.internal.format.table;

import java.io.IOException;

/** A table's rows, one at a time, whatever kind of file holds them. */
public interface Rows {
  /** Moves to the next row; false at the end. */
  boolean next() throws IOException;

  /** The current row, which is valid until the next. */
  Row row();
}
