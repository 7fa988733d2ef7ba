package org.simaudit.data.internal.format.jaamsim;

import java.io.IOException;
import org.simaudit.data.Axis;
import org.simaudit.data.DataSink;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.format.table.ExpressionColumn;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.SampledRows;

/** The .rep file: for each run, rows of entity, output, value and unit. */
final class ReportFileParser {
  private static final int WIDTH = 4;

  private ReportFileParser() {}

  static void read(SampledRows rows, String stem, DataSink sink) throws IOException {
    RunSink run = null;
    while (rows.nextFilled()) {
      Row row = rows.row();
      if (RunHeader.isOne(row)) {
        run = RunHeader.run(row, sink);
      } else if (!row.text(0).startsWith("***")) {
        SampledRows.requireWidth(row, WIDTH);
        run = run == null ? sink.run(stem) : run;
        // Named as an expression, so that a plan reads the report and the run outputs alike.
        String name = "[" + row.text(0) + "]." + row.text(1);
        SeriesInfo info = Expressions.series(name, row.text(3), Axis.ROWS);
        ExpressionColumn value = new ExpressionColumn(run, info, Expressions.SYNTAX, row.line());
        value.add(rows, row, 2, Double.NaN);
        value.finish();
      }
    }
  }
}
