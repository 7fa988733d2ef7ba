package org.simaudit.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.model.ConditionType;
import org.simaudit.report.internal.Terminal.Style;
import org.simaudit.report.internal.baseline.Changes;

/** Results for a person: what is wrong first, what passes briefly, and the verdict last. */
public final class TextReport implements Report {
  private static final int MARGIN = "UNDECIDED ".length();

  private final Terminal terminal;
  private final boolean verbose;
  private final Function<AuditResult, ReportContext> background;

  /** A verbose report gives the evidence for passes too. */
  public TextReport(
      Terminal terminal, boolean verbose, Function<AuditResult, ReportContext> background) {
    this.terminal = terminal;
    this.verbose = verbose;
    this.background = background;
  }

  @Override
  public void write(List<AuditResult> results, Writer out) throws IOException {
    String gap = "";
    for (AuditResult result : results) {
      out.write(gap);
      if (results.size() > 1) {
        String name = result.file().map(FindingLocations::of).orElse(result.plan());
        out.write(terminal.paint(Style.STRONG, "== " + name) + "\n\n");
      }
      write(result, out);
      gap = "\n";
    }
  }

  private void write(AuditResult result, Writer out) throws IOException {
    for (Problem problem : result.problems()) {
      out.write(problem(problem) + "\n");
    }
    for (Node node : nodes(result, Verdict.FAIL)) {
      boolean decisive = node.type() == ConditionType.OR || result.thresholdExceeded();
      out.write(inFull(result, node, decisive ? Style.BAD : Style.DOUBTFUL));
    }
    for (Node node : nodes(result, Verdict.UNDECIDED)) {
      out.write(inFull(result, node, Style.DOUBTFUL));
    }
    String brief = passes(result) + skipped(result);
    out.write(brief.isEmpty() ? "" : brief + "\n");
    out.write(waivers(result));
    Optional<Changes> changes = background.apply(result).changes();
    out.write(changes.isPresent() ? ChangesText.of(changes.get(), terminal) : "");
    out.write(ScopeLine.of(result).map(line -> terminal.paragraph(0, line)).orElse(""));
    out.write(WeightLine.of(result).map(line -> terminal.paragraph(0, line)).orElse(""));
    out.write(ChanceLine.of(result).map(this::chance).orElse(""));
    out.write(result.strictObjection().map(why -> terminal.paragraph(0, why)).orElse(""));
    out.write(terminal.paint(style(result), SummaryLine.of(result)) + "\n");
  }

  private String waivers(AuditResult result) {
    String lines =
        result.waivers().stream()
            .map(
                waiver ->
                    terminal.labelled(Style.DOUBTFUL, "waived", MARGIN, WaiverLine.of(waiver))
                        + place(result.file(), waiver.position().line(), ""))
            .collect(Collectors.joining());
    return lines.isEmpty() ? "" : lines + "\n";
  }

  private String chance(String line) {
    return terminal.paragraph(0, line + " A plan with correction=\"holm\" allows for that.");
  }

  private String problem(Problem problem) {
    return terminal.labelled(Style.BAD, "ERROR", MARGIN, problem.message())
        + place(problem.file(), problem.position().line(), "");
  }

  private String inFull(AuditResult result, Node node, Style style) {
    String condition = " (" + WeightLine.condition(node) + ")";
    return terminal.labelled(
            style, node.verdict().name(), MARGIN, node.message() + CheckCodes.of(node.outcome()))
        + notes(node)
        + tables(node)
        + place(result.file(), node.position().line(), condition)
        + "\n";
  }

  private String passes(AuditResult result) {
    return nodes(result, Verdict.PASS).stream()
        .map(
            node ->
                terminal.labelled(
                        Style.GOOD, "pass", MARGIN, verbose ? node.message() : node.name())
                    + notes(node)
                    + tables(node))
        .collect(Collectors.joining());
  }

  private String skipped(AuditResult result) {
    return nodes(result, Verdict.SKIPPED).stream()
        .map(node -> terminal.labelled(Style.FAINT, "skipped", MARGIN, node.name()))
        .collect(Collectors.joining());
  }

  private String notes(Node node) {
    return node.outcome().notes().stream().map(this::note).collect(Collectors.joining());
  }

  private String tables(Node node) {
    return node.outcome().tables().stream()
        .map(table -> TableText.of(table, terminal, MARGIN))
        .collect(Collectors.joining());
  }

  private String note(Note note) {
    String text = note.message() + CheckCodes.of(note);
    return note.severity() == Severity.INFO
        ? terminal.labelled(Style.FAINT, "  note", MARGIN, text)
        : terminal.labelled(Style.DOUBTFUL, "  warning", MARGIN, text);
  }

  /** Never wrapped, since half a path cannot be clicked. */
  private String place(Optional<Path> file, int line, String after) {
    return file.map(path -> terminal.paint(Style.FAINT, FindingLocations.of(path, line) + after))
        .map(text -> " ".repeat(MARGIN) + text + "\n")
        .orElse("");
  }

  private static Style style(AuditResult result) {
    return switch (result.verdict()) {
      case VALID -> Style.GOOD;
      case INVALID -> Style.BAD;
      case UNDECIDED -> Style.DOUBTFUL;
    };
  }

  private static List<Node> nodes(AuditResult result, Verdict verdict) {
    return result.nodes().stream().filter(node -> node.verdict() == verdict).toList();
  }
}
