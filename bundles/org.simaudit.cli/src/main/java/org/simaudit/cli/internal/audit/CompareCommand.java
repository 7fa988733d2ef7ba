package org.simaudit.cli.internal.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.CommonSeries;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.cli.internal.call.StrictOption;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.internal.draft.DraftPlan;
import org.simaudit.engine.internal.draft.FileSet;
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
      "Examples:",
      "  simaudit compare --system day-*.csv --model run-*.csv --series wait",
      "  simaudit compare --system lab.csv --model sim.csv --technique rmse \\",
      "      --param limit=2.5 --system-series T_upper --model-series ULT_1",
      "  simaudit compare --system 'wells/{well}.csv' --model 'out/{well}.csv' \\",
      "      --series head --by well --technique nse",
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

  @Mixin private StrictOption strict = new StrictOption();
  @Mixin private ReportOptions report;
  @Mixin private CompareFlags flags;

  @Override
  public ExitStatus run(Console console) {
    ReportOutputs delivery = report.delivery(true);
    FileSet observed = flags.dataset("system", system);
    FileSet simulated = flags.dataset("model", model);
    Optional<DraftPlan.Entry> named = named();
    CommonSeries common =
        named.isPresent()
            ? new CommonSeries(List.of(), List.of())
            : matched(observed, simulated, console);
    List<DraftPlan.Entry> entries =
        Stream.concat(
                named.stream(),
                common.matches().stream().map(match -> DraftPlan.Entry.of(match, technique)))
            .map(flags::applyTo)
            .toList();
    DraftPlan plan =
        new DraftPlan(
            "The model",
            "",
            List.of(observed, simulated),
            entries,
            Map.of(technique, parameters),
            false);
    AuditRequest request = delivery.suiting(flags.request(plan).withStrict(strict.isSet()));
    AuditedPlan result =
        console.showingProgress(
            "Comparing",
            done -> delivery.audit(Auditor.standard(), request.withProgress(done), console));
    return delivery.deliver(
        List.of(result.leavingOut(common.leftOut())), Optional.empty(), console);
  }

  private CommonSeries matched(FileSet observed, FileSet simulated, Console console) {
    flags.requireFitForAnySeries();
    return CommonSeries.of(
        flags.withoutLabels(observed.read()), flags.withoutLabels(simulated.read()), console);
  }

  private Optional<DraftPlan.Entry> named() {
    Optional<String> ownOfSystem = own("system", systemSeries);
    Optional<String> ownOfModel = own("model", modelSeries);
    Optional<String> observed = ownOfSystem.or(() -> series);
    Optional<String> simulated = ownOfModel.or(() -> series);
    if (observed.isPresent() != simulated.isPresent()) {
      throw new CommandException(
          "Only one side has a series. Give both --system-series and --model-series, or --series.");
    }
    if (series.isPresent() && ownOfSystem.isPresent() && ownOfModel.isPresent()) {
      throw new CommandException("Each side has its own series already. Leave out --series.");
    }
    return observed.map(name -> DraftPlan.Entry.named(name, simulated.orElseThrow(), technique));
  }

  /** What a side has in place of the shared series. */
  private Optional<String> own(String side, Optional<String> ownSeries) {
    Optional<String> formula = flags.formula(side);
    if (formula.isPresent() && ownSeries.isPresent()) {
      throw new CommandException(
          "The " + side + " has both a series and a formula. Leave out one of them.");
    }
    return ownSeries.or(() -> formula);
  }
}
