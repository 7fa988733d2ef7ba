package org.simaudit.data.internal.format.jaamsim;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.simaudit.data.Axis;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.format.table.ExpressionColumn;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.SampledRows;
import org.simaudit.data.internal.text.Excerpt;

/** A logger's file: the simulation's settings, and for each run a table that starts with time. */
final class Log {
  static final Pattern TIME = Pattern.compile("(?:this\\.SimTime/1\\[\\w+\\]|SimTime)");

  private final SampledRows rows;
  private final String stem;
  private final DataSink sink;
  private final List<ExpressionColumn> columns = new ArrayList<>();
  private RunSink run;

  Log(SampledRows rows, String stem, DataSink sink) {
    this.rows = rows;
    this.stem = stem;
    this.sink = sink;
  }

  void read() throws IOException {
    while (rows.nextFilled()) {
      Row row = rows.row();
      double time = columns.isEmpty() ? Double.NaN : rows.number(row, 0);
      if (Double.isFinite(time)) {
        add(row, time);
      } else if (RunHeader.isOne(row)) {
        finishRun();
        run = RunHeader.run(row, sink);
      } else if (columns.isEmpty() && TIME.matcher(row.text(0)).matches()) {
        declare(row.copy());
      } else if (!columns.isEmpty() || !row.text(0).equals("Simulation")) {
        throw new FormatException(
            row.line(),
            "bad-row",
            Excerpt.of(row.text(0))
                + " stands in place of the time. If it is part of an error message, correct the logger's expression, and run the model again.");
      }
    }
    finishRun();
  }

  private void declare(Row header) throws IOException {
    run = run == null ? sink.run(stem) : run;
    // Older versions name no unit in the header, and have a row of them.
    Row units = header.text(0).equals("SimTime") && rows.next() ? rows.row() : new Row();
    if (!Double.isNaN(rows.number(units, 0))) {
      throw new FormatException(
          units.line(),
          "bad-row",
          "The row of units is missing here. Use the file as JaamSim wrote it, or set the dataset's format to csv.");
    }
    Axis axis =
        new Axis(Axis.Kind.NUMBER, header.text(0), Expressions.unit(header.text(0), units.text(0)));
    for (int column = 0; column < header.filledSize(); column++) {
      SeriesInfo info = Expressions.series(header.text(column), units.text(column), axis);
      columns.add(new ExpressionColumn(run, info, Expressions.SYNTAX, header.line()));
    }
  }

  private void add(Row row, double time) throws FormatException {
    SampledRows.requireWidth(row, columns.size());
    run.reached(time);
    for (int column = 0; column < columns.size(); column++) {
      columns.get(column).add(rows, row, column, time);
    }
  }

  private void finishRun() {
    columns.forEach(ExpressionColumn::finish);
    columns.clear();
  }
}
