package org.simaudit.data.internal.format.energyplus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.Rows;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.NotFinite;
import org.simaudit.data.internal.text.Numbers;

/** Feeds the rows below the header to their series. An empty cell is a column that is not due. */
final class OutputReader {
  private record Column(int index, VariableHeader.Frequency frequency, SeriesSink sink) {}

  private static final Axis TIME = new Axis(Axis.Kind.NUMBER, "Date/Time", "s");

  private final DataFile file;
  private final DataSink sink;
  private final boolean decimalComma;
  private final boolean split;
  private final long headerLine;
  private final List<VariableHeader> headings;
  private final int[] totals;
  private final double[] previous;
  private final IntervalStarts timeline;
  private final Environments environments = new Environments();
  private final List<Column> wanted = new ArrayList<>();
  private RunSink run;

  OutputReader(DataFile file, DataSink sink, Row header, boolean decimalComma)
      throws FormatException {
    this.file = file;
    this.sink = sink;
    this.decimalComma = decimalComma;
    Optional<String> runOption = file.option("run").map(String::strip);
    split = runOption.isPresent();
    if (split && !runOption.get().equalsIgnoreCase(Environments.NAME)) {
      throw new FormatException(
          0,
          "bad-option",
          "EnergyPlus output cannot be split by "
              + Excerpt.of(runOption.get())
              + ". Remove the dataset's run attribute, or set it to "
              + Environments.NAME
              + ".");
    }
    headerLine = header.line();
    headings =
        IntStream.range(0, header.filledSize())
            .mapToObj(c -> VariableHeader.of(header.text(c)))
            .toList();
    totals =
        IntStream.range(1, headings.size())
            .filter(c -> headings.get(c).frequency() == VariableHeader.Frequency.ENVIRONMENT)
            .toArray();
    previous = new double[headings.size()];
    timeline = new IntervalStarts(file.option("start"));
  }

  void read(Rows rows) throws IOException {
    boolean ended = false;
    while (rows.next()) {
      Row row = rows.row();
      if (!row.isBlank()) {
        RowStamp stamp = stamp(row);
        boolean starts = environments.starts(stamp, ended, row.line());
        timeline.moveTo(stamp, starts, row.line());
        if (starts) {
          startEnvironment();
        }
        run.reached(timeline.now());
        wanted.forEach(column -> add(row, column));
        ended = !timeline.marksStart() && Arrays.stream(totals).anyMatch(c -> !row.isEmpty(c));
      }
    }
    if (!split) {
      environments.requireOneRun();
    }
  }

  private RowStamp stamp(Row row) throws FormatException {
    row.requireAtMost(headings.size(), "Correct the row, or run the simulation again.");
    return RowStamp.parse(row.text(0))
        .orElseThrow(
            () ->
                new FormatException(
                    row.line(),
                    "not-a-date",
                    Excerpt.of(row.text(0))
                        + " is not an EnergyPlus time stamp, such as 01/31 24:00:00. Correct the row, or run the simulation again."));
  }

  private void startEnvironment() {
    Arrays.fill(previous, Double.NEGATIVE_INFINITY);
    String number = String.valueOf(environments.count());
    if (split) {
      run = sink.run(file.stem() + " " + Environments.NAME + " " + number);
      run.attribute(Environments.NAME, number);
      declareSeries();
    } else if (run == null) {
      run = sink.run(file.stem());
      declareSeries();
    }
  }

  private void declareSeries() {
    wanted.clear();
    for (int c = 1; c < headings.size(); c++) {
      VariableHeader heading = headings.get(c);
      SeriesSink series =
          run.series(new SeriesInfo(heading.name(), heading.unit(), TIME, false), headerLine);
      if (series.wanted()) {
        wanted.add(new Column(c, heading.frequency(), series));
      }
    }
  }

  private void add(Row row, Column column) {
    int c = column.index;
    if (row.isEmpty(c)) {
      return;
    }
    double value =
        decimalComma
            ? Numbers.parse(row.text(c).replace('.', '?').replace(',', '.'))
            : Numbers.parse(row.chars(), row.start(c), row.end(c));
    value = Double.isNaN(value) ? NotFinite.parse(row.text(c)) : value;
    if (NotFinite.isAbsent(value)) {
      column.sink.problem(
          row.line(),
          "not-a-number",
          Excerpt.of(row.text(c))
              + " in "
              + Excerpt.of(headings.get(c).name())
              + " is not a number. Correct the cell, or run the simulation again.");
    } else {
      column.sink.add(timeline.startOf(column.frequency, previous[c]), value);
    }
    previous[c] = timeline.now();
  }
}
