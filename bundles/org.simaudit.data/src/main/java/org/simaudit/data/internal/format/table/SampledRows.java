package org.simaudit.data.internal.format.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.simaudit.data.DataFile;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Numbers;

/** The rows of a simulator's own layout, with numbers read as the first rows spell them. */
public final class SampledRows implements Rows {
  private static final int SAMPLE_ROWS = 100;
  private static final int SAMPLE_CELLS = 100_000;

  private final Rows rest;
  private final Deque<Row> ahead;
  private final Cells cells;
  private final boolean decimalComma;
  private Row row = new Row();

  /** Takes over the rows that follow the current one. */
  public SampledRows(Rows rows, DataFile file) throws IOException {
    rest = rows;
    List<Row> sample = new ArrayList<>();
    long count = 0;
    while (sample.size() < SAMPLE_ROWS && count < SAMPLE_CELLS && rows.next()) {
      sample.add(rows.row().copy());
      count += rows.row().size();
    }
    cells = new Cells(file, sample);
    decimalComma = cells.decimalMark().equals(",");
    ahead = new ArrayDeque<>(sample);
  }

  /** Moves to the next row that is not blank. */
  public boolean nextFilled() throws IOException {
    while (next()) {
      if (!row.isBlank()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean next() throws IOException {
    if (!ahead.isEmpty()) {
      row = ahead.remove();
      return true;
    }
    if (!rest.next()) {
      return false;
    }
    row = rest.row();
    return true;
  }

  @Override
  public Row row() {
    return row;
  }

  /**
   * The cell as a number; NaN if it is missing or unreadable. A column has no one notation here, as
   * it may hold parameters above its values, or each output in turn.
   */
  public double number(Row of, int column) {
    double value = parse(of, column);
    return cells.isCode(value) ? Double.NaN : value;
  }

  private double parse(Row of, int column) {
    if (of.isEmpty(column)) {
      return Double.NaN;
    }
    if (!decimalComma) {
      return Numbers.parse(of.chars(), of.start(column), of.end(column));
    }
    String text = of.text(column);
    return text.indexOf('.') >= 0 ? Double.NaN : Numbers.parse(text.replace(',', '.'));
  }

  boolean isMissing(Row of, int column) {
    return Cells.spellsMissing(of.text(column))
        || cells.isListed(of, column)
        || cells.isCode(parse(of, column));
  }

  /** Whether the dataset lists a number as a code for missing values. */
  boolean isCode(double value) {
    return cells.isCode(value);
  }

  /** The cell as a run's attribute, spelled as it was before a spreadsheet program saved it. */
  public String attribute(Row of, int column) {
    String text = of.text(column);
    if (text.equals("TRUE") || text.equals("FALSE")) {
      return String.valueOf(text.equals("TRUE"));
    }
    String pointed = text.replace(',', '.');
    return Numbers.parse(pointed) == parse(of, column) ? pointed : text;
  }

  /** Refuses a row with fewer cells than its header, or with a value beyond the header's end. */
  public static void requireWidth(Row row, int width) throws FormatException {
    row.requireWidth(width, "Use the file as the simulator wrote it.");
  }
}
