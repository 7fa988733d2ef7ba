package org.simaudit.data.internal.format.netlogo;

import java.util.ArrayList;
import java.util.List;
import org.simaudit.data.Axis;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.format.table.ExpressionColumn;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.SampledRows;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.Numbers;

/** One run of an experiment, which has the same series in the table and in the spreadsheet. */
final class ExperimentRun {
  static final String NUMBER = "[run number]";
  static final String STEP = "[step]";
  private static final Axis STEPS = new Axis(Axis.Kind.NUMBER, STEP, "");

  private record Reporter(int column, ExpressionColumn values) {}

  private final long number;
  private final RunSink sink;
  private final SampledRows rows;
  private final List<Reporter> reporters = new ArrayList<>();
  private SeriesSink steps;
  private double last = -1;

  ExperimentRun(long number, DataSink file, SampledRows rows) {
    this.number = number;
    this.rows = rows;
    sink = file.run(Long.toString(number));
    sink.attribute(NUMBER, Long.toString(number));
  }

  /** A run's number or a step. */
  static long count(Row row, int column, String what) throws FormatException {
    double value =
        row.isEmpty(column)
            ? Double.NaN
            : Numbers.parse(row.chars(), row.start(column), row.end(column));
    if (value >= 0 && value == (long) value) {
      return (long) value;
    }
    throw new FormatException(
        row.line(),
        "bad-row",
        (row.isEmpty(column) ? "An empty cell" : Excerpt.of(row.text(column)))
            + " stands in place of the "
            + what
            + ". Keep each experiment in its own file, as BehaviorSpace wrote it.");
  }

  void parameter(String name, Row row, int column) {
    String text = rows.attribute(row, column);
    boolean string = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    sink.attribute(name, string ? text.substring(1, text.length() - 1) : text);
  }

  /** Declares the step, and the reporters that a header names in a range of its columns. */
  void declare(Row header, int from, int to) {
    steps = sink.series(new SeriesInfo(STEP, "", STEPS, false), header.line());
    for (int column = from; column < to; column++) {
      String name = header.isEmpty(column) ? "column " + (column + 1) : header.text(column);
      SeriesInfo info = new SeriesInfo(name, "", STEPS, false);
      reporters.add(
          new Reporter(column, new ExpressionColumn(sink, info, Reporters.SYNTAX, header.line())));
    }
  }

  void add(Row row, double step) throws FormatException {
    if (step < last) {
      throw new FormatException(
          row.line(),
          "step-order",
          "Run "
              + number
              + " goes back to an earlier step here. Keep each experiment in its own file, with each run's rows in the order of their steps.");
    }
    last = step;
    steps.add(step, step);
    for (Reporter reporter : reporters) {
      reporter.values.add(rows, row, reporter.column, step);
    }
  }

  long number() {
    return number;
  }

  /** The last step so far; -1 before the first. */
  double last() {
    return last;
  }

  void finish() {
    sink.reached(last);
    reporters.forEach(reporter -> reporter.values.finish());
  }
}
