package org.simaudit.cli.internal.experiment;

import java.io.IOException;
import org.simaudit.cli.internal.call.TextTable;
import org.simaudit.engine.Note;
import org.simaudit.engine.Severity;
import org.simaudit.engine.internal.techniques.inputs.Candidate;
import org.simaudit.engine.internal.techniques.inputs.FitRanking;
import org.simaudit.report.internal.Json;
import org.simaudit.report.internal.Terminal;
import org.simaudit.stats.internal.fitting.GoodnessOfFit;
import org.simaudit.stats.internal.fitting.Misfit;

/** A ranking of distributions as text and as JSON. */
final class FitOutput {
  private FitOutput() {}

  static String text(FitRanking ranking, Terminal terminal) {
    TextTable table =
        new TextTable(3, "Distribution", "Verdict", "Parameters", "AIC", "p KS", "p chi2", "p AD");
    for (Candidate one : ranking.candidates()) {
      table.add(
          one.law().id(),
          one.standing(),
          one.parameters(),
          one.aic(),
          one.p(Misfit.KS),
          one.p(Misfit.CHI_SQUARE),
          one.p(Misfit.ANDERSON_DARLING));
    }
    StringBuilder text =
        new StringBuilder(paragraph(terminal, ranking.series() + ": " + ranking.summary()));
    text.append('\n').append(table.render(terminal));
    for (Note note : ranking.notes()) {
      text.append('\n')
          .append(
              paragraph(
                  terminal,
                  (note.severity() == Severity.WARNING ? "Warning: " : "Note: ") + note.message()));
    }
    return text.toString();
  }

  private static String paragraph(Terminal terminal, String text) {
    return terminal.paragraph(0, Terminal.safe(text)).stripTrailing() + "\n";
  }

  static void json(Json json, FitRanking ranking) throws IOException {
    json.text("series", ranking.series());
    json.text("unit", ranking.input().unit());
    json.number("n", ranking.input().grouped().size());
    json.number("step", ranking.input().grouped().step());
    json.text("test", ranking.test().id());
    json.word("verdict", ranking.verdict());
    json.text("message", ranking.summary());
    json.objects("distributions", ranking.candidates(), FitOutput::candidate);
    json.objects(
        "notes",
        ranking.notes(),
        (fields, note) -> {
          fields.text("code", note.code());
          fields.word("severity", note.severity());
          fields.text("message", note.message());
        });
  }

  private static void candidate(Json json, Candidate candidate) throws IOException {
    json.text("distribution", candidate.law().id());
    json.word("verdict", candidate.outcome().verdict());
    json.text("message", candidate.outcome().message());
    json.object(
        "parameters",
        candidate.fit().map(GoodnessOfFit::parameters).orElse(new double[0]),
        (fields, values) -> {
          for (int i = 0; i < values.length; i++) {
            fields.number(candidate.law().parameters().get(i), values[i]);
          }
        });
    json.number("aic", candidate.fit().map(GoodnessOfFit::aic).orElse(Double.NaN));
    json.objects(
        "tests",
        candidate.tests().entrySet(),
        (fields, test) -> {
          fields.text("test", test.getKey().id());
          fields.number("statistic", test.getValue().statistic());
          fields.number("p", test.getValue().p());
        });
  }
}
