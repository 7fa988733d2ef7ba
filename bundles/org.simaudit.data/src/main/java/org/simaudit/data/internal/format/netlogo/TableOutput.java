package org.simaudit.data.internal.format.netlogo;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.SampledRows;

/** A row for each measurement: run, parameters, step, reporters. Parallel runs interleave. */
final class TableOutput {
  private final Row header;
  private final SampledRows rows;
  private final DataSink sink;
  private final int runColumn;
  private final int stepColumn;
  private final Map<Long, ExperimentRun> runs = new HashMap<>();

  TableOutput(Row header, SampledRows rows, DataSink sink) {
    this.header = header;
    this.rows = rows;
    this.sink = sink;
    runColumn = header.columnOf(ExperimentRun.NUMBER);
    stepColumn = header.columnOf(ExperimentRun.STEP);
  }

  void read() throws IOException {
    if (stepColumn < runColumn) {
      throw new FormatException(
          header.line(),
          "no-such-column",
          "There is no column '[step]' between the parameters and the reporters. Use the table as BehaviorSpace wrote it, or set the dataset's format to csv and its run to [run number].");
    }
    int width = header.filledSize();
    while (rows.nextFilled()) {
      Row row = rows.row();
      long number = ExperimentRun.count(row, runColumn, "run number");
      SampledRows.requireWidth(row, width);
      runs.computeIfAbsent(number, key -> start(key, row))
          .add(row, ExperimentRun.count(row, stepColumn, "step"));
    }
    runs.values().forEach(ExperimentRun::finish);
  }

  private ExperimentRun start(long number, Row row) {
    ExperimentRun run = new ExperimentRun(number, sink, rows);
    for (int column = 0; column < stepColumn; column++) {
      if (column != runColumn && !header.isEmpty(column)) {
        run.parameter(header.text(column), row, column);
      }
    }
    run.declare(header, stepColumn + 1, header.filledSize());
    return run;
  }
}
