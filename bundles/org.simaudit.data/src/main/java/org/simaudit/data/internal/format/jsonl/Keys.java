package org.simaudit.data.internal.format.jsonl;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.Limits;

/** The keys of all the records of a file, as columns in the order in which they first appear. */
final class Keys {
  /** Records with keys of their own would cost time in the square of their number. */
  private static final int MAX_CELLS_PER_FIELD = 1000;

  private static final long FREE_CELLS = 100_000_000;

  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private long length;
  private long fields;

  private Keys() {}

  static Keys of(Records records) throws IOException {
    Keys keys = new Keys();
    Records.Fields collect = name -> keys.add(name, records.line());
    for (long rows = 1; records.next(collect); rows++) {
      if (rows * keys.columns.size() > FREE_CELLS + MAX_CELLS_PER_FIELD * keys.fields) {
        throw new FormatException(
            records.line(),
            "too-many-columns",
            "The records have too many different keys. Give every record the same keys, and write names and ids as values.");
      }
    }
    return keys;
  }

  private void add(String name, long line) throws FormatException {
    fields++;
    if (!columns.containsKey(name)) {
      columns.put(name, columns.size());
      length += name.length();
      if (columns.size() > Limits.COLUMNS || length > Limits.LINE_LENGTH) {
        throw Limits.tooManyColumns(line);
      }
    }
  }

  List<String> names() {
    return List.copyOf(columns.keySet());
  }

  int column(String name, long line) throws FormatException {
    Integer column = columns.get(name);
    if (column == null) {
      throw new FormatException(
          line,
          "file-changed",
          "The key "
              + Excerpt.of(name)
              + " was added while the file was read. Audit again once it is complete.");
    }
    return column;
  }
}
