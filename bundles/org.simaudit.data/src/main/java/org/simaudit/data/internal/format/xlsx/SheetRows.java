package org.simaudit.data.internal.format.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.Rows;
import org.simaudit.data.internal.text.Limits;

/** A sheet's rows under their own numbers, with the empty rows and cells that it leaves out. */
final class SheetRows implements Rows {
  private static final int LAST_ROW = 1 << 20;
  private static final int LAST_COLUMN = 1 << 14;
  private static final int LETTERS = 26;

  private final Part part;
  private final CellText text;
  private final long fileSize;
  private final Row row = new Row();
  private final List<String> ahead = new ArrayList<>();
  private int aheadLine;
  private int line;
  private int width;
  private long served;

  SheetRows(Part part, CellText text, long fileSize) {
    this.part = part;
    this.text = text;
    this.fileSize = fileSize;
  }

  @Override
  public boolean next() throws IOException {
    if (line == aheadLine && !readAhead()) {
      return false;
    }
    row.reset(++line);
    if (line == aheadLine) {
      width = Math.max(width, ahead.size());
      ahead.forEach(row::add);
    }
    while (row.size() < width) {
      row.add("");
    }
    // Cells that are left out or shared cost time but no bytes, so they count as unpacked.
    served += width + (width == 0 ? 0 : row.end(width - 1));
    Limits.checkUnpacked(served, fileSize);
    return true;
  }

  @Override
  public Row row() {
    return row;
  }

  /** Finds the next row with content, passing those that have only a style. */
  private boolean readAhead() throws IOException {
    int number = aheadLine;
    while (part.nextIn(0)) {
      if (part.depth() == 3 && part.is("row")) {
        int stated =
            part.attribute("r").isEmpty() ? number + 1 : CellText.index(part.attribute("r"));
        if (stated <= number || stated > LAST_ROW) {
          throw Archive.damaged();
        }
        number = stated;
        readCells(number);
        if (!ahead.isEmpty()) {
          aheadLine = number;
          return true;
        }
      }
    }
    return false;
  }

  private void readCells(int number) throws IOException {
    ahead.clear();
    int column = -1;
    long length = 0;
    for (int own = part.depth(); part.nextIn(own); ) {
      if (part.is("c")) {
        column = column(part.attribute("r"), column);
        String cell = text.read(part);
        length += cell.length();
        if (length > Limits.LINE_LENGTH) {
          throw Limits.lineTooLong(number);
        }
        while (!cell.isEmpty() && ahead.size() <= column) {
          ahead.add(ahead.size() == column ? cell : "");
        }
      }
    }
  }

  private static int column(String reference, int previous) throws FormatException {
    int number = 0;
    for (int i = 0;
        i < reference.length() && reference.charAt(i) >= 'A' && number <= LAST_COLUMN;
        i++) {
      number = number * LETTERS + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    int column = reference.isEmpty() ? previous + 1 : number - 1;
    if (column <= previous || column >= LAST_COLUMN) {
      throw Archive.damaged();
    }
    return column;
  }
}
