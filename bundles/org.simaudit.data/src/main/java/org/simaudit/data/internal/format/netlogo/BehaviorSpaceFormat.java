package org.simaudit.data.internal.format.netlogo;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.format.table.DelimitedRows;
import org.simaudit.data.internal.format.table.Dialect;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.Rows;
import org.simaudit.data.internal.format.table.SampledRows;
import org.simaudit.data.internal.query.LeftOut;
import org.simaudit.data.internal.text.Numbers;

/** The table and the spreadsheet of a BehaviorSpace experiment, as written or as saved again. */
public final class BehaviorSpaceFormat implements Format {
  private static final String TITLE = "BehaviorSpace results";
  private static final int PREAMBLE_ROWS = 6;
  private static final int SEARCHED_LINES = 20;
  private static final Pattern RUN_CELL =
      Pattern.compile(
          "(?i)(?:^|([,;\\t]))[\" \u00a0]*+\\[run number\\][\" \u00a0]*+(?:([,;\\t])|$)");
  private static final Pattern STATISTICS = Pattern.compile("\\[step\\][\",;\\t]++\\(mean\\) ");
  private static final Pattern WRAPPED = Pattern.compile("\"(\\[run number\\][,;]|\"\"\\[run)");

  @Override
  public String id() {
    return "netlogo";
  }

  @Override
  public Fit detect(DataFile file) {
    return isTitled(file) || headerLine(file).isPresent() || holdsStatistics(file)
        ? Fit.CERTAIN
        : Fit.NONE;
  }

  private static boolean isTitled(DataFile file) {
    int start = file.headText().indexOf(TITLE);
    return start >= 0 && file.headText().substring(0, start).replace('"', ' ').isBlank();
  }

  private static boolean holdsStatistics(DataFile file) {
    return file.headText().contains(ExperimentRun.STEP)
        && STATISTICS.matcher(file.headText()).find();
  }

  private static Optional<String> headerLine(DataFile file) {
    return file.headText()
        .lines()
        .limit(SEARCHED_LINES)
        .filter(line -> line.indexOf('[') >= 0 && RUN_CELL.matcher(line).find())
        .findFirst();
  }

  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    String line = headerLine(file).orElseThrow(() -> noHeader(file));
    Matcher cell = RUN_CELL.matcher(line);
    String beside = cell.find() && cell.group(2) != null ? cell.group(2) : cell.group(1);
    char found = beside == null ? ',' : beside.charAt(0);
    char separator = file.option("separator").map(Dialect::separator).orElse(found);
    sink.detected("separator", Dialect.name(separator));
    try (Reader raw = file.openText();
        Reader text = WRAPPED.matcher(line).lookingAt() ? new UnwrappedText(raw, line) : raw) {
      Rows rows = new DelimitedRows(text, separator, line.contains(separator + " \""));
      Row header = skipPreamble(rows, file, sink);
      if (header.text(0).equals("[reporter]")) {
        throw derived("lists output, which repeats a part of the experiment's results");
      }
      SampledRows body = new SampledRows(rows, file);
      if (header.columnOf(ExperimentRun.NUMBER) > 0
          || Double.isNaN(Numbers.parse(header.text(1)))) {
        new TableOutput(header, body, sink).read();
      } else {
        new SpreadsheetOutput(header, body, sink).read();
      }
    }
  }

  private static Row skipPreamble(Rows rows, DataFile file, DataSink sink) throws IOException {
    int expected = isTitled(file) ? PREAMBLE_ROWS : 0;
    while (rows.next()) {
      Row row = rows.row();
      if (row.columnOf(ExperimentRun.NUMBER) >= 0) {
        return row.copy();
      }
      if (!row.isBlank() && expected-- <= 0) {
        LeftOut.TITLE.tell(sink, row.line());
      }
    }
    throw noHeader(file);
  }

  private static FormatException noHeader(DataFile file) {
    return holdsStatistics(file)
        ? derived("statistics output, whose means hide how the runs vary")
        : new FormatException(
            0,
            "no-header",
            "The file has no '[run number]' row with runs. If the experiment is still running, wait for it; otherwise run it again with table output.");
  }

  private static FormatException derived(String what) {
    return new FormatException(
        0,
        "derived-output",
        "This is BehaviorSpace's "
            + what
            + ". Name only the experiment's table or spreadsheet output in the dataset.");
  }
}
