package org.simaudit.data.internal.format.netlogo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.SampledRows;
import org.simaudit.data.internal.query.LeftOut;

/** The runs side by side: parameters and summaries first, and then the measurements. */
final class SpreadsheetOutput {
  /** The columns of one run. */
  private record Block(ExperimentRun run, int from, int to) {
    boolean isEmptyIn(Row row) {
      for (int column = from; column < to; column++) {
        if (!row.isEmpty(column)) {
          return false;
        }
      }
      return true;
    }
  }

  private final SampledRows rows;
  private final DataSink sink;
  private final int width;
  private final List<Block> blocks = new ArrayList<>();
  private Optional<Row> finals = Optional.empty();
  private Optional<Row> totals = Optional.empty();
  private boolean measured;
  private boolean hasSteps;
  private long line;

  SpreadsheetOutput(Row numbers, SampledRows rows, DataSink sink) throws FormatException {
    this.rows = rows;
    this.sink = sink;
    width = numbers.filledSize();
    line = numbers.line();
    int from = 1;
    for (int to = 2; to <= width; to++) {
      if (to == width || !numbers.text(to).equals(numbers.text(from))) {
        ExperimentRun run =
            new ExperimentRun(ExperimentRun.count(numbers, from, "run number"), sink, rows);
        blocks.add(new Block(run, from, to));
        from = to;
      }
    }
  }

  void read() throws IOException {
    while (!measured && next()) {
      Row row = rows.row();
      switch (row.text(0)) {
        case "[all run data]" -> readEveryStep(row);
        case "[final value]", "[initial & final values]" -> readEnds(row);
        case "[steps]", "[total steps]" -> totals = Optional.of(row.copy());
        case "[reporter]" -> {}
        case "[final]", "[min]", "[max]", "[mean]" -> summary(row);
        default -> parameter(row);
      }
    }
    if (!measured) {
      readLengths();
    }
    blocks.forEach(block -> block.run.finish());
  }

  private boolean next() throws IOException {
    boolean found = rows.nextFilled();
    line = found ? rows.row().line() : line;
    return found;
  }

  private void summary(Row row) {
    if (row.text(0).equals("[final]")) {
      finals = Optional.of(row.copy());
    }
    LeftOut.SUMMARY.tell(sink, row.line());
  }

  private void parameter(Row row) throws FormatException {
    if (row.isEmpty(0) || totals.isPresent()) {
      throw stray(row);
    }
    blocks.forEach(block -> block.run.parameter(row.text(0), row, block.from));
  }

  private void declare(Row header) throws FormatException {
    SampledRows.requireWidth(header, width);
    measured = true;
    hasSteps = header.text(1).equals(ExperimentRun.STEP);
    blocks.forEach(block -> block.run.declare(header, block.from + (hasSteps ? 1 : 0), block.to));
  }

  /** Older versions have no step column: their rows are the steps from 0. */
  private void readEveryStep(Row header) throws IOException {
    declare(header);
    for (long index = 0; next(); index++) {
      Row row = measurements();
      for (Block block : blocks) {
        if (!block.isEmptyIn(row)) {
          block.run.add(row, hasSteps ? ExperimentRun.count(row, block.from, "step") : index);
        }
      }
    }
    // Under a condition for measuring, the last measurement need not be at the last step.
    Optional<Row> ends = hasSteps ? finals : totals;
    for (Block block : blocks) {
      boolean stated = ends.isPresent() && !ends.get().isEmpty(block.from);
      if (stated && block.run.last() < ExperimentRun.count(ends.get(), block.from, "last step")) {
        throw truncated("the last step of run " + block.run.number());
      }
    }
  }

  /** The final values, which the oldest versions put below the initial ones. */
  private void readEnds(Row header) throws IOException {
    declare(header);
    if (!next()) {
      throw truncated("the final values");
    }
    Row row = measurements().copy();
    if (!hasSteps && next()) {
      for (Block block : blocks) {
        block.run.add(row, 0);
      }
      row = measurements().copy();
    }
    if (next()) {
      throw stray(rows.row());
    }
    for (Block block : blocks) {
      block.run.add(row, ExperimentRun.count(hasSteps ? row : totals(), block.from, "step"));
    }
  }

  /** An experiment with no reporters records only how long each run lasted. */
  private void readLengths() throws FormatException {
    if (finals.isPresent() || blocks.size() != width - 1) {
      throw truncated("the measurements");
    }
    for (Block block : blocks) {
      block.run.declare(totals(), 0, 0);
      block.run.add(totals(), ExperimentRun.count(totals(), block.from, "count of steps"));
    }
  }

  private Row totals() throws FormatException {
    return totals.orElseThrow(() -> truncated("the row that counts each run's steps"));
  }

  private Row measurements() throws FormatException {
    Row row = rows.row();
    if (!row.isEmpty(0)) {
      throw stray(row);
    }
    // Some programs drop the empty cells of runs that have ended. A cut shows in the last step.
    boolean wholeBlocks = (row.size() - 1) % (blocks.get(0).to - 1) == 0;
    if (row.filledSize() > width || finals.isEmpty() || !wholeBlocks) {
      SampledRows.requireWidth(row, width);
    }
    return row;
  }

  private static FormatException stray(Row row) {
    return new FormatException(
        row.line(),
        "bad-row",
        "This row is no part of BehaviorSpace's spreadsheet. Remove it, and keep each experiment in its own file.");
  }

  private FormatException truncated(String what) {
    return new FormatException(
        line,
        "truncated",
        "The file ends without "
            + what
            + ". If it is still being written, wait for it; otherwise run the experiment again.");
  }
}
