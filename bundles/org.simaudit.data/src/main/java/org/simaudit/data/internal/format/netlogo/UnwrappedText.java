package org.simaudit.data.internal.format.netlogo;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.StringJoiner;
import org.simaudit.data.internal.format.table.DelimitedRows;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.Rows;
import org.simaudit.data.internal.text.MadeLines;

/**
 * The text as it was before a spreadsheet program that expects another separator took each line for
 * one cell, and saved it in quotes.
 */
final class UnwrappedText extends MadeLines {

  private final char separator;
  private final Rows rows;

  /** The padding at the end of the header's line, if any, tells the program's separator. */
  UnwrappedText(Reader wrapped, String header) {
    super(wrapped);
    char last = header.charAt(header.length() - 1);
    separator = last == ',' || last == '\t' ? last : ';';
    rows = new DelimitedRows(wrapped, separator, false);
  }

  @Override
  protected Optional<String> nextLine() throws IOException {
    if (!rows.next()) {
      return Optional.empty();
    }
    Row row = rows.row();
    StringJoiner cells = new StringJoiner(String.valueOf(separator));
    row.columns().limit(row.filledSize()).forEach(column -> cells.add(row.text(column)));
    return Optional.of(cells.toString());
  }
}
