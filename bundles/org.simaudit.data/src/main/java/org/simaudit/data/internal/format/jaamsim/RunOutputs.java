package org.simaudit.data.internal.format.jaamsim;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.format.table.ExpressionColumn;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.SampledRows;
import org.simaudit.data.internal.query.LeftOut;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.Numbers;
import org.simaudit.data.internal.unit.Units;

/** The .dat file: a row for each replication, and one with each scenario's means. */
final class RunOutputs {
  private final SampledRows rows;
  private final DataSink sink;
  private final Row header;
  private final int labels;
  private final int[] named;

  /** The unnamed columns, in which only an aggregate row has values. */
  private final int[] halfWidths;

  private Row units = new Row();
  private AggregateRow means;
  private long count;

  /** Takes rows that stand at the header. */
  RunOutputs(SampledRows rows, DataSink sink) {
    this.rows = rows;
    this.sink = sink;
    header = rows.row().copy();
    boolean scenarios = header.columnOf(RunHeader.SCENARIO) == 0;
    labels = !scenarios ? 0 : header.columnOf(RunHeader.REPLICATION) == 1 ? 2 : 1;
    named = IntStream.range(labels, header.size()).filter(c -> !header.isEmpty(c)).toArray();
    halfWidths = IntStream.of(named).map(c -> c + 1).filter(header::isEmpty).toArray();
    means = new AggregateRow(named);
  }

  void read() throws IOException {
    if (header.columnOf(RunHeader.SCENARIO) > 0
        || header.columnOf(RunHeader.REPLICATION) >= labels) {
      throw new FormatException(
          header.line(),
          "bad-row",
          "The columns are not in JaamSim's order, so the aggregate rows cannot be told. Put 'Scenario' and 'Replication' first.");
    }
    Optional<Row> held = Optional.empty();
    // Whether a row ends its scenario shows only in the next.
    while (rows.next()) {
      if (held.isPresent()) {
        accept(held.get(), rows.row().isBlank());
      }
      held = rows.row().isBlank() ? Optional.empty() : Optional.of(rows.row().copy());
    }
    if (held.isPresent()) {
      accept(held.get(), true);
    }
  }

  private void accept(Row row, boolean endsBlock) throws FormatException {
    if (labels == 0 && row.line() == header.line() + 1 && holdsUnits(row)) {
      units = row;
    } else if (isAggregate(row, endsBlock)) {
      if (labels == 1 || (labels == 0 && means.isEmpty())) {
        throw new FormatException(
            row.line(),
            "derived-output",
            "This row holds a scenario's means, which hide how its replications vary. Set the Simulation's PrintReplications to TRUE, and run the model again.");
      }
      LeftOut.AGGREGATE.tell(sink, row.line());
      means = new AggregateRow(named);
    } else {
      replication(row);
      means.add(row);
    }
  }

  private static boolean holdsUnits(Row row) {
    return row.columns()
        .mapToObj(row::text)
        .allMatch(text -> text.isEmpty() || text.equals("-") || Units.looksLikeOne(text));
  }

  private boolean isAggregate(Row row, boolean endsBlock) {
    if (labels == 2) {
      return row.isEmpty(1);
    }
    return IntStream.of(halfWidths).anyMatch(c -> !row.isEmpty(c))
        || (labels == 0 && endsBlock && means.areIn(row));
  }

  private void replication(Row row) throws FormatException {
    check(row);
    count++;
    RunSink run =
        sink.run(
            switch (labels) {
              case 2 -> label(row, 0) + "-" + label(row, 1);
              case 1 -> Long.toString(label(row, 0));
              default -> Long.toString(count);
            });
    for (int column = 0; column < header.size(); column++) {
      if (column < labels || isParameter(column) || sink.wantsAttribute(header.text(column))) {
        run.attribute(header.text(column), rows.attribute(row, column));
      }
    }
    for (int column : named) {
      SeriesInfo info = Expressions.series(header.text(column), units.text(column), Axis.ROWS);
      ExpressionColumn values = new ExpressionColumn(run, info, Expressions.SYNTAX, header.line());
      values.add(rows, row, column, Double.NaN);
      values.finish();
    }
  }

  private static long label(Row row, int column) {
    return (long) Numbers.parse(row.text(column));
  }

  /** Parameters come before the first output, which its column of half-widths gives away. */
  private boolean isParameter(int column) {
    return halfWidths.length > 0 && halfWidths[0] < header.size() && column < halfWidths[0] - 1;
  }

  private void check(Row row) throws FormatException {
    for (int column = 0; column < labels; column++) {
      if (Double.isNaN(Numbers.parse(row.text(column)))) {
        throw new FormatException(
            row.line(),
            "bad-row",
            "This row has no number under "
                + Excerpt.of(header.text(column))
                + ". Use the file as JaamSim wrote it.");
      }
    }
    String last = row.text(row.filledSize() - 1);
    if (row.size() < header.size() && last.contains(" ") && !last.startsWith("{")) {
      throw new FormatException(
          row.line(),
          "failed-run",
          "This replication ended with the message "
              + Excerpt.of(last)
              + " in place of its outputs. Correct the model, and run it again.");
    }
    SampledRows.requireWidth(row, header.size());
  }
}
