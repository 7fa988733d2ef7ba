package org.simaudit.cli.internal.authoring;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.DataFiles;
import org.simaudit.cli.internal.call.DatasetOptions;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.cli.internal.call.OutputFile;
import org.simaudit.engine.internal.draft.DiscoveredData;
import org.simaudit.engine.internal.draft.Draft;
import org.simaudit.engine.internal.draft.DraftPlan;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.model.Role;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code simaudit draft}. */
@Command(
    name = "draft",
    customSynopsis = "simaudit draft --system PATH... --model PATH... [OPTIONS]",
    description = "Draft a plan from measurements and simulator output.",
    footer = {
      "",
      "The options from --run on apply to both sides.",
      "",
      "Examples:",
      "  simaudit draft --system observed --model results --output bank.simaudit",
      "  simaudit draft --system lab.csv --model sim.csv --match T_upper=ULT_1",
      "",
      "Exit status: 0 drafted, 2 wrong call or nothing to compare."
    })
public final class DraftCommand extends Action {
  @Option(
      names = "--system",
      required = true,
      arity = "1..*",
      paramLabel = "PATH",
      hideParamSyntax = true,
      description = "Measurements of the real system: files or folders.")
  private List<String> system;

  @Option(
      names = "--model",
      required = true,
      arity = "1..*",
      paramLabel = "PATH",
      hideParamSyntax = true,
      description = "Output of the model: files or folders.")
  private List<String> model;

  @Option(
      names = "--match",
      paramLabel = "SYSTEM=MODEL",
      description = "Two series to compare. Repeat it for more.")
  private List<String> matches = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The plan's name. Default: that of its file.")
  private Optional<String> name = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The .simaudit file to write. Default: standard output.")
  private Optional<Path> output = Optional.empty();

  @Option(names = "--force", description = "Replace that file if it exists.")
  private boolean force;

  @Mixin private DatasetOptions dataset;

  @Override
  public ExitStatus run(Console console) {
    output.ifPresent(this::requireFree);
    DiscoveredData measured = survey(Role.SYSTEM, system, console);
    DiscoveredData simulated = survey(Role.MODEL, model, console);
    measured
        .sharedWith(simulated)
        .ifPresent(
            file -> {
              throw new CommandException(
                  file
                      + " is on both sides, and would agree with itself. Name each side's own files.");
            });
    DraftSeries series = new DraftSeries(measured, simulated);
    Draft draft = Draft.of(measured, simulated, matches.stream().map(series::parse).toList());
    series.report(draft, console);
    if (draft.taken().isEmpty()) {
      throw new CommandException(
          "No plan was drafted, as no names match for sure. Pair series with --match SYSTEM=MODEL.");
    }
    deliver(draft.plan(planName()), console);
    return ExitStatus.OK;
  }

  /** The extension also keeps --force from replacing data. */
  private void requireFree(Path file) {
    if (!file.toString().endsWith(".simaudit")) {
      throw new CommandException(
          file + " is no name for a plan. Give --output one that ends in .simaudit.");
    }
    if (Files.exists(file) && !force) {
      throw new CommandException(
          file + " exists. Give --output another file, or add --force to replace it.");
    }
  }

  private DiscoveredData survey(Role side, List<String> arguments, Console console) {
    List<Path> places = DataFiles.of(arguments);
    for (Path place : places) {
      if (!Files.exists(place)) {
        throw new CommandException(place + " does not exist. Check the path.");
      }
    }
    DiscoveredData survey = DiscoveredData.of(side, places, dataset.checked(), () -> {});
    String label = side == Role.SYSTEM ? "System" : "Model";
    survey
        .sets()
        .forEach(set -> console.error("Dataset '" + set.id() + "' is " + set.describe() + "."));
    survey.notes().forEach(note -> console.error(label + ": " + note));
    survey.leftOut().forEach(file -> console.error("Left out: " + file + "."));
    if (survey.sets().isEmpty()) {
      throw new CommandException(
          "--"
              + Names.of(side)
              + " has no data. 'simaudit inspect FILE' shows how a file is read.");
    }
    return survey;
  }

  private String planName() {
    return name.or(
            () ->
                output.map(file -> file.getFileName().toString().replaceFirst("\\.simaudit$", "")))
        .map(text -> text.replaceAll("\\p{Cntrl}", " ").strip())
        .filter(text -> !text.isEmpty())
        .orElse("The model");
  }

  private void deliver(DraftPlan plan, Console console) {
    if (output.isEmpty()) {
      console.print(plan.text(Path.of("")));
      return;
    }
    Path file = output.get();
    requireFree(file);
    new OutputFile(file).write(out -> out.write(plan.text(file.toAbsolutePath().getParent())));
    console.error("Wrote " + file + ". Check it, then run 'simaudit audit' on it.");
  }
}
