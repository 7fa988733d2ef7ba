package org.simaudit.data.internal.transform;

import java.util.Arrays;
import java.util.OptionalInt;
import org.simaudit.data.internal.query.Lines;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.text.TableRow;

/** Passes each row on as its number, and gives those that are kept their text and line back. */
final class Labels implements Operator {
  private final Reducer reducer;
  private final String name;
  private final Dictionary texts = new Dictionary();
  private final Lines lines = new Lines();
  private int[] codes = new int[8];
  private int size;
  private TableRow table;
  private OptionalInt column = OptionalInt.empty();

  Labels(Reducer reducer, String name) {
    this.reducer = reducer;
    this.name = name;
  }

  /** Looks for its column, and tells whether the table has it. */
  boolean attach(TableRow row) {
    table = row;
    column = row.column(name);
    return isAttached();
  }

  boolean isAttached() {
    return column.isPresent();
  }

  /** Notes the row, and gives the number to pass on for it. */
  int row() {
    if (size == codes.length) {
      codes = Arrays.copyOf(codes, size + size / 2);
    }
    codes[size] = texts.code(table.text(column.getAsInt()));
    lines.add(table.line());
    return size++;
  }

  @Override
  public void add(double axis, double row) {
    reducer.addScaled(axis, row);
  }

  @Override
  public boolean unplacedRow() {
    return true;
  }

  @Override
  public Reduction finish(RunEnd end) {
    texts.close();
    return reducer.finish(end).withPoints(this::labelled);
  }

  private Points labelled(Points rows) {
    double[] values = new double[rows.values().length];
    Lines kept = new Lines();
    for (int i = 0; i < values.length; i++) {
      int row = (int) rows.values()[i];
      values[i] = codes[row];
      kept.add(lines.of(row));
    }
    return new Points(rows.axis(), values, rows.heldUntil(), texts.decode(values), kept);
  }
}
