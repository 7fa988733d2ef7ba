package org.simaudit.data.internal.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.Numbers;

/** Feeds the rows of one run to its series. Only the wanted columns and the axis are parsed. */
final class TableRun {
  /**
   * A column, and the series that its cells go to.
   *
   * @param viewers the same sink, if it needs to see whole rows
   */
  record Column(int index, SeriesSink sink, List<ColumnSink> viewers) {
    static Column of(int index, SeriesSink sink, Layout layout, CurrentRow row) {
      if (!(sink instanceof ColumnSink column)) {
        return new Column(index, sink, List.of());
      }
      if (sink.wanted()) {
        column.holds(layout.stamps(index));
      }
      return new Column(index, sink, column.attach(row) ? List.of(column) : List.of());
    }
  }

  private final Layout layout;
  private final RunSink run;
  private final Column[] wanted;
  private final List<ColumnSink> viewers = new ArrayList<>();
  private final CurrentRow current;
  private final Optional<LongSeries> named;
  private final List<Factor> factors = new ArrayList<>();
  private final Optional<RowTimes> times;
  private long rowCount;
  private double end = Double.NEGATIVE_INFINITY;

  TableRun(String name, Layout layout, DataSink sink) {
    this.layout = layout;
    current = new CurrentRow(layout);
    times =
        layout.zone().isPresent() || layout.untilColumn() != Layout.NONE
            ? Optional.of(new RowTimes(layout))
            : Optional.empty();
    run = sink.run(name);
    if (layout.runColumn() != Layout.NONE) {
      run.attribute(layout.name(layout.runColumn()), name);
    }
    named = layout.longColumns().map(columns -> new LongSeries(layout, columns, run, current));
    wanted =
        layout
            .columns()
            .filter(c -> named.isEmpty() && c != layout.runColumn())
            .mapToObj(this::declare)
            .filter(column -> column.sink.wanted())
            .toArray(Column[]::new);
    layout
        .columns()
        .filter(c -> sink.wantsAttribute(layout.name(c)))
        .forEach(c -> factors.add(new Factor(c)));
  }

  private Column declare(int column) {
    SeriesSink sink = run.series(layout.series(column), layout.line());
    Column declared = Column.of(column, sink, layout, current);
    viewers.addAll(declared.viewers);
    return declared;
  }

  void add(Row row) throws FormatException {
    rowCount++;
    for (int i = 0; i < factors.size(); i++) {
      factors.get(i).observe(row);
    }
    current.show(row);
    if (named.isEmpty()) {
      deal(row, rowCount, wanted, viewers);
    } else {
      LongSeries.Named series = named.get().of(row);
      boolean asked = series.column().sink.wanted();
      deal(
          row,
          series.rows(),
          asked ? new Column[] {series.column()} : new Column[0],
          series.column().viewers);
    }
  }

  /** Whether a row matters only for its axis and the numbers in the wanted columns. */
  boolean needsOnlyNumbers() {
    return layout.untilColumn() == Layout.NONE
        && named.isEmpty()
        && factors.isEmpty()
        && viewers.isEmpty();
  }

  List<Column> wanted() {
    return List.of(wanted);
  }

  long rows() {
    return rowCount;
  }

  /** Counts a row that the fast path deals itself. */
  void countRow(double axis) {
    rowCount++;
    if (axis >= end) {
      end = Math.max(end, axis);
    }
  }

  private void deal(Row row, long number, Column[] columns, List<ColumnSink> viewing)
      throws FormatException {
    double axis =
        layout.axisColumn() == Layout.NONE ? number : layout.value(row, layout.axisColumn());
    if (!Double.isFinite(axis)) {
      rejectOffAxis(row, columns);
      return;
    }
    if (times.isPresent() && layout.axisColumn() != Layout.NONE) {
      axis = times.get().place(row, axis, columns);
    }
    end = Math.max(end, axis);
    for (Column column : columns) {
      double value = layout.value(row, column.index);
      if (times.isPresent()) {
        value = times.get().instant(row, column.index, value, axis);
      }
      if (Double.isNaN(value) && !layout.isMissing(row, column.index)) {
        reject(row, column);
      } else {
        column.sink.add(axis, value);
        countBelowLimit(row, column, value);
      }
    }
    for (int i = 0; i < viewing.size(); i++) {
      viewing.get(i).row(axis);
    }
  }

  private static void countBelowLimit(Row row, Column column, double value) {
    if (!Double.isNaN(value)
        && row.chars()[row.start(column.index)] == '<'
        && column.sink instanceof ColumnSink counter) {
      counter.belowLimit(1);
    }
  }

  /** Where rows are the axis, an empty row is a gap: dropping it would shift the pairs after it. */
  void addGaps(long count) {
    current.showBlank();
    for (long i = 0; i < count && layout.axisColumn() == Layout.NONE; i++) {
      rowCount++;
      for (Column column : wanted) {
        column.sink.add(rowCount, Double.NaN);
      }
      viewers.forEach(viewer -> viewer.row(rowCount));
    }
  }

  private void reject(Row row, Column column) {
    Optional<String> doubt = layout.doubt(row, column.index);
    if (doubt.isPresent()) {
      String code = layout.isDated(column.index) ? "not-a-date" : "not-a-number";
      column.sink.problem(row.line(), code, describe(row, column.index) + " " + doubt.get());
    } else if (layout.isDated(column.index)) {
      column.sink.problem(
          row.line(),
          "not-a-date",
          describe(row, column.index)
              + " is not a date. Correct the cell, or set the dataset's dateFormat attribute.");
    } else {
      column.sink.notANumber(row.line(), row.text(column.index));
    }
  }

  /** A value with no place on the axis may be a total, so it can be neither used nor dropped. */
  private void rejectOffAxis(Row row, Column[] columns) {
    int axis = layout.axisColumn();
    String cause =
        layout.isDated(axis)
            ? " is not a date in the expected format, so this row has no place on the axis. Correct the cell, give a dateFormat such as dd/MM/yyyy,"
            : " is not a number, so this row has no place on the axis. Correct the cell,";
    String message =
        describe(row, axis)
            + layout
                .doubt(row, axis)
                .map(doubt -> " " + doubt)
                .orElse(
                    cause + " or set the dataset's time attribute to another column or to none.");
    for (Column column : columns) {
      boolean counted =
          layout.isMissing(row, axis)
              && column.sink instanceof ColumnSink stamps
              && stamps.unplacedRow();
      if (!counted && !layout.isMissing(row, column.index)) {
        column.sink.problem(
            row.line(), layout.isDated(axis) ? "not-a-date" : "not-a-number", message);
      }
    }
  }

  private String describe(Row row, int column) {
    return (row.isEmpty(column) ? "The empty cell" : Excerpt.of(row.text(column)))
        + " in "
        + Excerpt.of(layout.name(column));
  }

  void finish() {
    run.reached(end);
    factors.stream()
        .filter(factor -> !factor.varies && !factor.value.isEmpty())
        .forEach(factor -> run.attribute(layout.name(factor.column), factor.value));
  }

  /** A column that is an attribute of the run if it has one value throughout. */
  private static final class Factor {
    private final int column;
    private String value = "";
    private boolean varies;

    Factor(int column) {
      this.column = column;
    }

    void observe(Row row) {
      if (value.isEmpty()) {
        value = row.text(column);
      } else if (!varies && !row.isEmpty(column) && !row.holds(column, value)) {
        varies = Numbers.parse(row.text(column)) != Numbers.parse(value);
      }
    }
  }
}
