package org.simaudit.cli.internal.authoring;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.simaudit.cli.internal.call.TextTable;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.read.ReadingNotes;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.report.internal.FindingLocations;
import org.simaudit.report.internal.Terminal;
import org.simaudit.report.internal.Terminal.Style;

/** The contents of data files for a person: a table of series for each run. */
final class InspectionText {
  private static final int DIGITS = 4;

  private final Terminal terminal;

  InspectionText(Terminal terminal) {
    this.terminal = terminal;
  }

  void write(List<Inspection> files, Writer out) throws IOException {
    String gap = "";
    for (Inspection file : files) {
      out.write(gap + heading(file));
      for (Inspection.Run run : file.runs()) {
        out.write(run(run));
      }
      if (!file.text().isEmpty()) {
        out.write(terminal.paragraph(2, "Text, not numbers: " + String.join(", ", file.text())));
      }
      for (DataProblem problem : file.problems()) {
        String place = FindingLocations.of(problem.file(), problem.line());
        out.write(terminal.labelled(Style.BAD, "ERROR", 6, place + ": " + problem.message()));
      }
      gap = "\n";
    }
  }

  private String heading(Inspection inspection) {
    String format = inspection.file().format();
    String runs = Numbers.count(inspection.runs().size(), "run");
    return terminal.paint(Style.STRONG, FindingLocations.of(inspection.file().file()))
        + (format.isEmpty() ? "" : " (" + format + ", " + runs + ")")
        + "\n"
        + attributes("Read with ", inspection.file().detected())
        + leftOut(inspection.file().skipped());
  }

  private String leftOut(List<FileInfo.Skipped> rows) {
    return rows.isEmpty() ? "" : terminal.paragraph(2, "Left out: " + ReadingNotes.describe(rows));
  }

  private String run(Inspection.Run run) {
    TextTable table = new TextTable(2, "series", "unit", "n", "missing", "mean", "min", "max");
    run.series().forEach(trace -> addRow(table, trace));
    return "\n"
        + terminal.paragraph(2, "Run " + run.info().name())
        + attributes("Attributes: ", run.info().attributes())
        + (run.series().isEmpty() ? "" : table.render(terminal));
  }

  private String attributes(String lead, Map<String, String> attributes) {
    String list =
        new TreeMap<>(attributes)
            .entrySet().stream()
                .map(entry -> entry.getKey() + "=\"" + entry.getValue() + "\"")
                .collect(Collectors.joining(" "));
    return list.isEmpty() ? "" : terminal.paragraph(2, lead + list);
  }

  private static void addRow(TextTable table, Trace trace) {
    Summary summary = trace.summary();
    table.add(
        trace.series().name(),
        trace.series().unit(),
        Long.toString(summary.count()),
        Long.toString(summary.missing()),
        number(summary.mean()),
        number(summary.min()),
        number(summary.max()));
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Numbers.withDigits(value, DIGITS) : "-";
  }
}
