package org.simaudit.data.internal.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Excerpt;

/** Works out a table's layout from its first rows, and deals all its rows to their runs. */
public final class TableReader {
  private static final int SAMPLE_ROWS = 100;
  private static final int SAMPLE_CELLS = 100_000;

  private final Layout layout;
  private final DataSink sink;
  private final Map<String, TableRun> runs = new HashMap<>();
  private String currentName;
  private long blankRows;
  private TableRun current;

  private TableReader(Layout layout, DataSink sink, String stem) {
    this.layout = layout;
    this.sink = sink;
    if (layout.runColumn() == Layout.NONE) {
      select(stem);
    }
  }

  /** Reads the rows as a table, header included. */
  public static void read(Rows rows, DataFile file, DataSink sink) throws IOException {
    read(rows, file, sink, Optional.empty());
  }

  static void read(Rows rows, DataFile file, DataSink sink, Optional<PlainRows.Text> text)
      throws IOException {
    List<Row> sample = sample(rows);
    Cells rough = new Cells(file, sample);
    LeadingRows top = LeadingRows.of(sample, rough, sink);
    Header header = top.header();
    List<Row> data = top.data(rough);
    Cells cells = new Cells(file, Stream.concat(top.heading().stream(), data.stream()).toList());
    TableReader reader = start(header, data, cells, file, sink);
    Body body = new Body(top, cells, reader::accept, sink);
    for (Row row : top.below()) {
      body.accept(row);
    }
    Optional<PlainRows> plain =
        text.filter(any -> reader.layout.runColumn() == Layout.NONE)
            .flatMap(lines -> PlainRows.start(lines, top, reader.layout, cells, reader.current));
    while (rows.next()) {
      body.accept(rows.row());
      if (plain.isPresent() && reader.blankRows == 0 && body.holdsNothing()) {
        long line = rows.row().line();
        body.passedBy(line, plain.get().takeAfter(line));
      }
    }
    body.finish();
    reader.runs.values().forEach(TableRun::finish);
  }

  /** Reads a row of names and then nothing but data, so no row is taken for a title or a total. */
  public static void readRecords(Rows rows, DataFile file, DataSink sink) throws IOException {
    List<Row> sample = sample(rows);
    List<Row> data = sample.subList(1, sample.size());
    Header header = Header.of(sample.get(0), Optional.empty());
    TableReader reader = start(header, data, new Cells(file, sample), file, sink);
    for (Row row : data) {
      reader.accept(row);
    }
    while (rows.next()) {
      reader.accept(rows.row());
    }
    reader.runs.values().forEach(TableRun::finish);
  }

  private static TableReader start(
      Header header, List<Row> data, Cells cells, DataFile file, DataSink sink)
      throws FormatException {
    Layout layout = new Layout(header, data, cells, file);
    layout.facts().tell(sink);
    sink.detected("decimal", cells.decimalMark());
    if (layout.axisColumn() != Layout.NONE) {
      sink.detected("time", layout.name(layout.axisColumn()));
    }
    return new TableReader(layout, sink, file.stem());
  }

  private static List<Row> sample(Rows rows) throws IOException {
    List<Row> sample = new ArrayList<>();
    long cells = 0;
    int counted = 0;
    while (counted < SAMPLE_ROWS && (cells < SAMPLE_CELLS || sample.size() < 5) && rows.next()) {
      Row row = rows.row();
      if (!sample.isEmpty() || !row.isBlank()) {
        sample.add(row.copy());
        // Long cells weigh more, to bound the memory; a long preamble must not fill the sample.
        cells += 1 + row.size() + row.length() / 32;
        counted += row.isBlank() || NonDataRows.hasCommentMark(row) ? 0 : 1;
      }
    }
    if (sample.isEmpty()) {
      throw new FormatException(
          0,
          "empty-file",
          "The file has only empty rows. Write it again, or take it out of the dataset.");
    }
    return sample;
  }

  private void accept(Row row) throws FormatException {
    if (row.isBlank()) {
      blankRows += Math.max(1, row.size()) >= layout.width() ? 1 : 0;
      return;
    }
    row.requireWidth(
        layout.width(),
        "Quote any cell that holds the separator, or set the dataset's separator and decimal attributes.");
    if (layout.runColumn() != Layout.NONE) {
      selectRunOf(row);
    } else if (blankRows > 0) {
      current.addGaps(blankRows);
      blankRows = 0;
    }
    current.add(row);
  }

  private void selectRunOf(Row row) throws FormatException {
    int column = layout.runColumn();
    if (row.isEmpty(column)) {
      throw new FormatException(
          row.line(),
          "no-run",
          "This row belongs to no run. Fill in its " + Excerpt.of(layout.name(column)) + " cell.");
    }
    if (current == null || !row.holds(column, currentName)) {
      select(row.text(column));
    }
  }

  private void select(String name) {
    currentName = name;
    current = runs.computeIfAbsent(name, key -> new TableRun(name, layout, sink));
  }
}
