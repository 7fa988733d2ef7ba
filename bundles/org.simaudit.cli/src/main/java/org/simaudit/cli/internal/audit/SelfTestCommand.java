package org.simaudit.cli.internal.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.cli.internal.call.ListFormat;
import org.simaudit.cli.internal.call.TextTable;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Problem;
import org.simaudit.engine.internal.selftest.SelfTest;
import org.simaudit.engine.internal.selftest.SelfTestResult;
import org.simaudit.engine.internal.selftest.SelfTestResult.Catch;
import org.simaudit.engine.internal.selftest.SelfTestResult.Rates;
import org.simaudit.engine.internal.selftest.SelfTestResult.Row;
import org.simaudit.engine.internal.selftest.SelfTestWords;
import org.simaudit.report.internal.FindingLocations;
import org.simaudit.report.internal.Json;
import org.simaudit.report.internal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simaudit selftest}. */
@Command(
    name = "selftest",
    description = "Find a plan's false-alarm rate, and the errors that it catches.",
    parameterListHeading = "%n",
    footer = {
      "",
      "Some of the model's runs stand in for the system, so every failure is a false",
      "alarm. Then errors of known size are put in.",
      "",
      "Examples:",
      "  simaudit selftest examples/bank/bank.simaudit",
      "",
      "Exit status: 0 tested, 2 wrong call or broken plan, 3 nothing can be tested."
    })
public final class SelfTestCommand extends Action {
  @Parameters(paramLabel = "PLAN", description = "A .simaudit file.")
  private Path plan;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ListFormat format = ListFormat.TEXT;

  @Override
  public ExitStatus run(Console console) {
    SelfTestResult result =
        console.showingProgress(
            "Testing the plan", done -> SelfTest.of(AuditRequest.of(plan).withoutCharts(), done));
    if (format == ListFormat.JSON) {
      console.print(out -> Json.line(out, result, SelfTestCommand::json));
    } else {
      console.print(text(result, console.terminal()));
    }
    if (result.audit().planIsBroken()) {
      return ExitStatus.ERROR;
    }
    return result.tested().isEmpty() ? ExitStatus.UNDECIDED : ExitStatus.OK;
  }

  private static String text(SelfTestResult result, Terminal terminal) {
    StringBuilder text =
        new StringBuilder(
                terminal.paint(Terminal.Style.STRONG, "Self-test of " + result.audit().plan()))
            .append("\n\n");
    TextTable table =
        new TextTable(
            2, "Variable", "Technique", "Runs", "False alarms", "Catches 80% of the time");
    StringBuilder remarks = new StringBuilder();
    for (Problem problem : result.audit().problems()) {
      String place =
          problem
              .file()
              .map(file -> FindingLocations.of(file, problem.position().line()) + ": ")
              .orElse("");
      remarks.append(terminal.labelled(Terminal.Style.BAD, "ERROR", 6, place + problem.message()));
    }
    for (Row row : result.rows()) {
      table.add(
          row.node().name(),
          row.node().technique(),
          SelfTestWords.runs(row),
          SelfTestWords.falseAlarms(row),
          SelfTestWords.catches(row));
      if (!row.remarks().isEmpty()) {
        remarks.append(
            terminal.paragraph(2, row.node().name() + ": " + String.join(" ", row.remarks())));
      }
    }
    if (!result.rows().isEmpty()) {
      text.append(table.render(terminal)).append('\n');
    }
    text.append(remarks).append(remarks.isEmpty() ? "" : "\n");
    text.append(terminal.paragraph(0, SelfTestWords.summary(result)));
    SelfTestWords.caution(result).ifPresent(words -> text.append(terminal.paragraph(0, words)));
    return text.toString();
  }

  private static void json(Json json, SelfTestResult result) throws IOException {
    json.text("plan", result.audit().plan());
    json.text("file", result.audit().file().map(FindingLocations::of));
    json.number("splits", result.splits());
    json.number("falseAlarms", result.falseAlarms().orElse(Double.NaN));
    json.text("summary", SelfTestWords.summary(result));
    json.text("caution", SelfTestWords.caution(result));
    json.objects("variables", result.rows(), SelfTestCommand::variable);
    json.objects(
        "problems",
        result.audit().problems(),
        (fields, problem) ->
            fields.problem(
                problem.file(), problem.position().line(), problem.code(), problem.message()));
  }

  private static void variable(Json json, Row row) throws IOException {
    Optional<Rates> rates = row.rates();
    Optional<Catch> caught = rates.flatMap(Rates::caught);
    json.text("id", row.node().id());
    json.text("name", row.node().name());
    json.text("technique", row.node().technique());
    json.flag("tested", rates.isPresent());
    json.number("nSystem", rates.map(found -> (double) found.standIns()).orElse(Double.NaN));
    json.number("nModel", rates.map(found -> (double) found.others()).orElse(Double.NaN));
    json.number("falseAlarms", rates.map(Rates::falseAlarms).orElse(Double.NaN));
    json.number("undecided", rates.map(Rates::undecided).orElse(Double.NaN));
    json.number("detectable", caught.map(Catch::size).orElse(Double.NaN));
    json.number(
        "detectableShare",
        caught.map(found -> found.share().orElse(Double.NaN)).orElse(Double.NaN));
    json.text("unit", caught.map(Catch::unit));
    json.texts("remarks", row.remarks());
  }
}
