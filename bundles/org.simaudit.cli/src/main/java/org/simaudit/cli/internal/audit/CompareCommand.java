package org.simaudit.cli.internal.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.CommonSeries;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.DataFiles;
import org.simaudit.cli.internal.call.DatasetOptions;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.cli.internal.call.StrictOption;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.internal.draft.DraftPlan;
import org.simaudit.engine.internal.draft.FileSet;
import org.simaudit.model.Statistic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code simaudit compare}. */
@Command(
    name = "compare",
    customSynopsis = "simaudit compare --system FILE... --model FILE... [OPTIONS]",
    description = "Compare measurements with simulator output, without a plan.",
    footer = {
      "",
      "The options from --run on apply to both sides. Where they differ, write a plan.",
      "",
      "Examples:",
      "  simaudit compare --system day-*.csv --model run-*.csv --series wait",
      "  simaudit compare --system lab.csv --model sim.csv --technique rmse \\",
      "      --param limit=2.5 --system-series T_upper --model-series ULT_1",
      "",
      ExitStatus.HELP
    })
public final class CompareCommand extends Action {
  @Option(
      names = "--system",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      hideParamSyntax = true,
      description = "Measurements of the real system: one or more files.")
  private List<String> system;

  @Option(
      names = "--model",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      hideParamSyntax = true,
      description = "Output of the model: one or more files.")
  private List<String> model;

  @Option(
      names = "--series",
      paramLabel = "NAME",
      description = "The series to compare. Default: all whose names match.")
  private Optional<String> series = Optional.empty();

  @Option(names = "--system-series", paramLabel = "NAME", description = "Its name in the system.")
  private Optional<String> systemSeries = Optional.empty();

  @Option(names = "--model-series", paramLabel = "NAME", description = "Its name in the model.")
  private Optional<String> modelSeries = Optional.empty();

  @Option(
      names = "--technique",
      paramLabel = "ID",
      description = "How to compare; see 'simaudit techniques'. Default: auto.")
  private String technique = "auto";

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the technique. Repeat it for more.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--statistic",
      paramLabel = "NAME",
      description = "What to take of each run, such as mean, p90 or max.")
  private Optional<String> statistic = Optional.empty();

  @Mixin private StrictOption strict = new StrictOption();

  @Mixin private ReportOptions report;
  @Mixin private DatasetOptions dataset;

  @Override
  public ExitStatus run(Console console) {
    ReportOutputs delivery = report.delivery(true);
    FileSet observed = FileSet.unread("system", DataFiles.existing(system), dataset.checked());
    FileSet simulated = FileSet.unread("model", DataFiles.existing(model), dataset.checked());
    String reduction = statistic.map(name -> statistic(name).toString()).orElse("");
    List<DraftPlan.Entry> entries =
        named().map(List::of).orElseGet(() -> matched(observed, simulated, console)).stream()
            .map(entry -> entry.with("statistic", reduction))
            .toList();
    DraftPlan plan =
        new DraftPlan(
            "The model",
            "",
            List.of(observed, simulated),
            entries,
            Map.of(technique, parameters),
            false);
    AuditRequest request = delivery.suiting(plan.request().withStrict(strict.isSet()));
    AuditedPlan result =
        console.showingProgress(
            "Comparing",
            done -> delivery.audit(Auditor.standard(), request.withProgress(done), console));
    return delivery.deliver(List.of(result), Optional.empty(), console);
  }

  private List<DraftPlan.Entry> matched(FileSet observed, FileSet simulated, Console console) {
    return CommonSeries.of(observed.read(), simulated.read(), console).stream()
        .map(match -> DraftPlan.Entry.of(match, technique))
        .toList();
  }

  private Optional<DraftPlan.Entry> named() {
    Optional<String> observed = systemSeries.or(() -> series);
    Optional<String> simulated = modelSeries.or(() -> series);
    if (observed.isPresent() != simulated.isPresent()) {
      throw new CommandException(
          "Only one side has a series. Give both --system-series and --model-series, or --series.");
    }
    if (series.isPresent() && systemSeries.isPresent() && modelSeries.isPresent()) {
      throw new CommandException("Each side has its own series already. Leave out --series.");
    }
    return observed.map(name -> DraftPlan.Entry.named(name, simulated.orElseThrow(), technique));
  }

  private static Statistic statistic(String name) {
    return Statistic.parse(name)
        .orElseThrow(
            () ->
                new CommandException(
                    "There is no statistic '"
                        + name
                        + "'. Use mean, time-mean, median, a percentile such as p90, min, max, sum, count, last, sd or values."));
  }
}
