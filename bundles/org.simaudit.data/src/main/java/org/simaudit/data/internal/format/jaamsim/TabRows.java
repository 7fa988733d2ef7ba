package org.simaudit.data.internal.format.jaamsim;

import java.io.IOException;
import java.io.Reader;
import org.simaudit.data.internal.format.table.DelimitedRows;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.Rows;

/** Rows with tabs between their cells, in which a quote is a character like any other. */
final class TabRows implements Rows {
  /** A non-character, which hides a quote from the parser. */
  private static final char HIDDEN = '\ufffe';

  private final Rows rows;

  TabRows(Reader text) {
    rows = new DelimitedRows(new Hiding(text), '\t', false);
  }

  private static void replace(char[] chars, int from, int to, char old, char next) {
    for (int i = from; i < to; i++) {
      if (chars[i] == old) {
        chars[i] = next;
      }
    }
  }

  @Override
  public boolean next() throws IOException {
    if (!rows.next()) {
      return false;
    }
    Row row = rows.row();
    if (!row.isBlank()) {
      replace(row.chars(), 0, row.end(row.size() - 1), HIDDEN, '"');
    }
    return true;
  }

  @Override
  public Row row() {
    return rows.row();
  }

  private static final class Hiding extends Reader {
    private final Reader text;

    Hiding(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = text.read(buffer, offset, length);
      replace(buffer, offset, offset + count, '"', HIDDEN);
      return count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
