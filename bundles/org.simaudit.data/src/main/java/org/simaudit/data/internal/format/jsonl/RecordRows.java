package org.simaudit.data.internal.format.jsonl;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.Rows;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.Limits;

/** A row of the keys, then a row for each record, in which a key that it lacks is an empty cell. */
final class RecordRows implements Rows {
  private final Records records;
  private final Keys keys;
  private final Row row = new Row();
  private final String[] cells;
  private final BitSet seen = new BitSet();
  private boolean started;
  private long length;

  RecordRows(Records records, Keys keys) {
    this.records = records;
    this.keys = keys;
    cells = keys.names().toArray(String[]::new);
  }

  @Override
  public boolean next() throws IOException {
    if (started) {
      Arrays.fill(cells, "");
      seen.clear();
      length = 0;
      if (!records.next(this::put)) {
        return false;
      }
    }
    started = true;
    row.reset(records.line());
    for (String cell : cells) {
      row.add(cell);
    }
    return true;
  }

  private void put(String name) throws IOException {
    int column = keys.column(name, records.line());
    if (seen.get(column)) {
      throw new FormatException(
          records.line(),
          "bad-json",
          "This record has the key " + Excerpt.of(name) + " twice. Rename or delete one.");
    }
    seen.set(column);
    cells[column] = records.value();
    length += cells[column].length();
    if (length > Limits.LINE_LENGTH) {
      throw Limits.lineTooLong(records.line());
    }
  }

  @Override
  public Row row() {
    return row;
  }
}
