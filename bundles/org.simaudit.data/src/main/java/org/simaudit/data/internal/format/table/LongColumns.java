package org.simaudit.data.internal.format.table;

import java.util.Optional;
import org.simaudit.data.DataFile;
import org.simaudit.data.FormatException;

/**
 * The columns of a long table, in which each row is one value of the series that it names.
 *
 * @param units {@link Layout#NONE} if there is no such column
 */
record LongColumns(int names, int values, int units) {
  /** Finds the column that a dataset attribute names. */
  interface Finder {
    int find(String option, String name) throws FormatException;
  }

  /** Empty unless the dataset says that the table is long. */
  static Optional<LongColumns> of(DataFile file, Finder columns) throws FormatException {
    Optional<String> names = file.option("names");
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Optional<String> units = file.option("units");
    return Optional.of(
        new LongColumns(
            columns.find("names", names.get().strip()),
            columns.find("values", file.option("values").orElse("value").strip()),
            units.isPresent() ? columns.find("units", units.get().strip()) : Layout.NONE));
  }
}
