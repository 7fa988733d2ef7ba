package org.simaudit.data.internal.format.jaamsim;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.internal.format.table.DelimitedRows;
import org.simaudit.data.internal.format.table.Rows;
import org.simaudit.data.internal.format.table.SampledRows;
import org.simaudit.data.internal.query.LeftOut;

/** JaamSim's run outputs (.dat), its report (.rep) and the files of its loggers (.log). */
public final class JaamSimFormat implements Format {
  private static final Pattern REPORT =
      Pattern.compile("\\s*+(#####[^\\r\\n]*+\\s++)?Simulation\\tSoftware ?Name\\t");
  private static final Pattern LOG = Pattern.compile("(?m)^" + Log.TIME.pattern() + "(\\t|$)");
  private static final int SEARCHED_LINES = 20;
  private static final Pattern LABEL =
      Pattern.compile("(?i)(?:^|([\\t,;]))[\" \u00a0]*+Scenario[\" \u00a0]*+(?:([\\t,;])|$)");
  private static final Pattern OUTPUT = Pattern.compile("\\[[^\\[\\]\\s]++\\]\\.\\p{L}");

  @Override
  public String id() {
    return "jaamsim";
  }

  @Override
  public Fit detect(DataFile file) {
    return REPORT.matcher(file.headText()).lookingAt() || holdsRunOutputs(file)
        ? Fit.CERTAIN
        : Fit.NONE;
  }

  /** The header of run outputs that name their scenarios, perhaps below a title. */
  private static Optional<String> labelled(DataFile file) {
    return file.headText()
        .lines()
        .limit(SEARCHED_LINES)
        .filter(line -> LABEL.matcher(line).find())
        .filter(
            line -> OUTPUT.matcher(line).find() || line.matches("Scenario\tReplication\t.*\t\t.*"))
        .findFirst();
  }

  private static boolean holdsRunOutputs(DataFile file) {
    if (labelled(file).isPresent()) {
      return true;
    }
    List<String> lines = firstLines(file);
    String header = lines.stream().findFirst().orElse("");
    // With no labels only the names tell, and other tools have names such as 'host[0].delay'.
    String first = header.split("\t", 2)[0];
    Matcher output = OUTPUT.matcher(first);
    return output.find()
        && (output.start() == 0 || "('\" *+-/".indexOf(first.charAt(output.start() - 1)) >= 0)
        && (header.contains("\t")
            || lines.stream().skip(1).allMatch(line -> line.matches("\\{.*|[^,; ]*")));
  }

  private static List<String> firstLines(DataFile file) {
    return file.headText().lines().filter(line -> !line.isBlank()).limit(2).toList();
  }

  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    boolean settings = REPORT.matcher(file.headText()).lookingAt();
    Optional<String> header = settings ? Optional.empty() : labelled(file);
    try (Reader text = file.openText()) {
      SampledRows rows =
          new SampledRows(
              rows(text, header.orElseGet(() -> String.join("", firstLines(file)))), file);
      if (header.isEmpty() && LOG.matcher(file.headText()).find()) {
        new Log(rows, file.stem(), sink).read();
      } else if (settings) {
        ReportFileParser.read(rows, file.stem(), sink);
      } else {
        readRunOutputs(rows, header.isPresent(), sink);
      }
    }
  }

  private static void readRunOutputs(SampledRows rows, boolean labelled, DataSink sink)
      throws IOException {
    while (rows.nextFilled()) {
      if (!labelled || rows.row().columnOf(RunHeader.SCENARIO) >= 0) {
        new RunOutputs(rows, sink).read();
        return;
      }
      LeftOut.TITLE.tell(sink, rows.row().line());
    }
  }

  /** Only a spreadsheet program quotes cells, or puts anything but tabs between them. */
  private static Rows rows(Reader text, String header) {
    Matcher label = LABEL.matcher(header);
    String beside = !label.find() ? "\t" : label.group(label.group(2) != null ? 2 : 1);
    char separator = beside == null ? '\t' : beside.charAt(0);
    boolean quoted = header.startsWith("\"Scenario") || header.contains("(\"\"");
    return separator != '\t' || quoted
        ? new DelimitedRows(text, separator, false)
        : new TabRows(text);
  }
}
