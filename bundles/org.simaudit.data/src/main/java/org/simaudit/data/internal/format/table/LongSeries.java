package org.simaudit.data.internal.format.table;

import java.util.HashMap;
import java.util.Map;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.unit.Units;

/** The series of one run of a long table, each declared at its first row. */
final class LongSeries {
  private static final int MAX_NAMES = 100_000;

  private final Layout layout;
  private final LongColumns columns;
  private final RunSink run;
  private final CurrentRow current;
  private final Map<String, Named> byName = new HashMap<>();

  LongSeries(Layout layout, LongColumns columns, RunSink run, CurrentRow current) {
    this.current = current;
    this.layout = layout;
    this.columns = columns;
    this.run = run;
  }

  /** One series, with the count of its rows so far. */
  static final class Named {
    private final TableRun.Column column;
    private String unit;
    private long rows;

    private Named(TableRun.Column column, String unit) {
      this.column = column;
      this.unit = unit;
    }

    TableRun.Column column() {
      return column;
    }

    long rows() {
      return rows;
    }
  }

  /** Counts the row to the series that it names. */
  Named of(Row row) throws FormatException {
    String name = row.text(columns.names());
    String unit = columns.units() == Layout.NONE ? "" : Units.bare(row.text(columns.units()));
    Named series = byName.get(name);
    if (series == null) {
      series = declare(name, unit, row.line());
      byName.put(name, series);
    }
    series.rows++;
    if (series.unit.isEmpty()) {
      series.unit = unit;
    } else if (!unit.isEmpty() && !unit.equals(series.unit) && series.column.sink().wanted()) {
      series
          .column
          .sink()
          .problem(
              row.line(),
              "mixed-units",
              Excerpt.of(name)
                  + " is in "
                  + Excerpt.of(unit)
                  + " here, but in "
                  + Excerpt.of(series.unit)
                  + " above. Write all its values in one unit.");
    }
    return series;
  }

  private Named declare(String name, String stated, long line) throws FormatException {
    String column = Excerpt.of(layout.name(columns.names()));
    if (name.isEmpty()) {
      throw new FormatException(
          line, "no-name", "This row belongs to no series. Fill in its " + column + " cell.");
    }
    if (byName.size() >= MAX_NAMES) {
      throw new FormatException(
          line,
          "too-many-series",
          column
              + " holds more than "
              + MAX_NAMES
              + " names. Set the dataset's names attribute to the column that says what was measured.");
    }
    SeriesInfo values = layout.series(columns.values());
    String unit = stated.isEmpty() ? Units.inName(name) : stated;
    unit = unit.isEmpty() ? values.unit() : unit;
    SeriesSink sink = run.series(new SeriesInfo(name, unit, values.axis(), values.held()), line);
    return new Named(TableRun.Column.of(columns.values(), sink, layout, current), unit);
  }
}
