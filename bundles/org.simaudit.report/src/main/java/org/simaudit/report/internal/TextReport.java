package org.simaudit.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Verdict;
import org.simaudit.report.internal.Terminal.Style;
import org.simaudit.report.internal.baseline.Changes;

/** Results for a person: what is wrong first, what passes briefly, and the verdict last. */
public final class TextReport implements Report {
  private static final int MARGIN = NodesText.MARGIN;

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
    // A comparison is always verbose, and its many groups would drown the verdict.
    NodesText nodes =
        new NodesText(result, terminal, verbose, verbose && result.file().isPresent());
    out.write(nodes.of(Verdict.FAIL));
    out.write(nodes.of(Verdict.UNDECIDED));
    String brief = nodes.of(Verdict.PASS) + nodes.of(Verdict.SKIPPED) + nodes.sharedNotes();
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
                        + NodesText.place(terminal, result.file(), waiver.position().line(), ""))
            .collect(Collectors.joining());
    return lines.isEmpty() ? "" : lines + "\n";
  }

  private String chance(String line) {
    return terminal.paragraph(0, line + " A plan with correction=\"holm\" allows for that.");
  }

  private String problem(Problem problem) {
    return terminal.labelled(Style.BAD, "ERROR", MARGIN, problem.message())
        + NodesText.place(terminal, problem.file(), problem.position().line(), "");
  }

  private static Style style(AuditResult result) {
    return switch (result.verdict()) {
      case VALID -> Style.GOOD;
      case INVALID -> Style.BAD;
      case UNDECIDED -> Style.DOUBTFUL;
    };
  }
}
