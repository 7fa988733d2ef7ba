package org.simaudit.data.internal.format.table;

import java.util.OptionalInt;
import org.simaudit.data.internal.query.LooseName;
import org.simaudit.data.internal.text.TableRow;

/** Shows the row being dealt to the sinks that look at more than their own numbers. */
final class CurrentRow implements TableRow {
  private final Layout layout;

  /** Null for a blank row. */
  private Row row;

  CurrentRow(Layout layout) {
    this.layout = layout;
  }

  void show(Row next) {
    row = next;
  }

  void showBlank() {
    row = null;
  }

  @Override
  public OptionalInt column(String name) {
    OptionalInt exact =
        layout.columns().filter(c -> layout.name(c).strip().equals(name)).findFirst();
    String loose = LooseName.of(name);
    return exact.isPresent()
        ? exact
        : layout.columns().filter(c -> LooseName.of(layout.name(c)).equals(loose)).findFirst();
  }

  @Override
  public String text(int column) {
    return row == null ? "" : row.text(column).strip();
  }

  @Override
  public double number(int column) {
    return row == null ? Double.NaN : layout.value(row, column);
  }

  @Override
  public boolean isMissing(int column) {
    return row == null || layout.isMissing(row, column);
  }

  @Override
  public long line() {
    return row == null ? 0 : row.line();
  }
}
