package org.simaudit.data.internal.format.table;

import java.io.IOException;
import java.util.Optional;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.text.PlainLines;

/** The fast path of a table that is one run, with plain numbers in the columns that are needed. */
final class PlainRows implements PlainLines.Taker {
  /** The fast path through delimited text. */
  record Text(PlainLines lines, char separator) {}

  private final PlainLines lines;
  private final TableRun run;
  private final Cells cells;
  private final SeriesSink[] sinks;
  private final int[] slots;
  private final int axisSlot;

  private PlainRows(PlainLines lines, TableRun run, Cells cells, byte[] marks, int axisColumn) {
    this.lines = lines;
    this.run = run;
    this.cells = cells;
    sinks = run.wanted().stream().map(TableRun.Column::sink).toArray(SeriesSink[]::new);
    int[] before = new int[marks.length + 1];
    for (int c = 0; c < marks.length; c++) {
      before[c + 1] = before[c] + (marks[c] == RowScanner.SKIP ? 0 : 1);
    }
    slots = run.wanted().stream().mapToInt(column -> before[column.index()]).toArray();
    axisSlot = axisColumn == Layout.NONE ? Layout.NONE : before[axisColumn];
  }

  /** Turns the fast path on, if the table allows it. */
  static Optional<PlainRows> start(
      Text text, LeadingRows top, Layout layout, Cells cells, TableRun run) {
    if (",;\t|".indexOf(text.separator()) < 0 || !run.needsOnlyNumbers()) {
      return Optional.empty();
    }
    boolean[] needed = new boolean[layout.width()];
    run.wanted().forEach(column -> needed[column.index()] = true);
    byte[] marks = new byte[layout.width()];
    for (int c = 0; c < marks.length; c++) {
      if (needed[c] || c == layout.axisColumn()) {
        Optional<Character> mark = layout.plainMark(c);
        if (mark.isEmpty() || mark.get() == text.separator()) {
          return Optional.empty();
        }
        marks[c] = (byte) mark.get().charValue();
      }
    }
    boolean signed = top.heading().stream().noneMatch(row -> row.text(0).startsWith("-"));
    text.lines().scanWith(new RowScanner(text.separator(), marks, signed));
    return Optional.of(new PlainRows(text.lines(), run, cells, marks, layout.axisColumn()));
  }

  /** Deals the plain rows that follow the one on this line, and gives their count. */
  long takeAfter(long line) throws IOException {
    return lines.takeAfter(line, this);
  }

  @Override
  public boolean take(double[] numbers, int at) {
    double axis = axisSlot == Layout.NONE ? run.rows() + 1 : numbers[at + axisSlot];
    if (Double.isNaN(axis) || (axisSlot != Layout.NONE && cells.isCode(axis))) {
      return false;
    }
    run.countRow(axis);
    for (int i = 0; i < sinks.length; i++) {
      double value = numbers[at + slots[i]];
      sinks[i].add(axis, cells.isCode(value) ? Double.NaN : value);
    }
    return true;
  }
}
