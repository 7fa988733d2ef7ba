package org.simaudit.cli.internal.replicate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.engine.internal.techniques.precision.RunCounts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simaudit replicate}. */
@Command(
    name = "replicate",
    description = "Run a simulator until there are enough runs, or through a design.",
    customSynopsis = "simaudit replicate [OPTIONS] PLAN -- COMMAND...",
    parameterListHeading = "%n",
    footer = {
      "",
      "Example:",
      "  simaudit replicate my.simaudit --jobs 4 -- ./sim --run {run} --seed {seed}",
      "",
      "The same call resumes after an interruption.",
      "Exit status: 0 done, 2 wrong call or failed run, 3 stopped at --max-runs."
    })
public final class ReplicateCommand extends Action {
  private static final int USUAL_MAX_RUNS = 1000;

  @Parameters(index = "0", paramLabel = "PLAN", description = "A .simaudit file.")
  private Path plan;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "COMMAND",
      description = "The simulator's call for one run, with {run} or {seed}. No shell reads it.")
  private List<String> command;

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time (default 1).")
  private int jobs = 1;

  @Option(
      names = "--max-runs",
      paramLabel = "N",
      description = "Stop at this many runs (default 1000, or all of a design).")
  private Optional<Integer> maxRuns = Optional.empty();

  @Option(
      names = "--design",
      paramLabel = "FILE",
      description = "Run each row of this table, with {name} for each column.")
  private Optional<Path> design = Optional.empty();

  @Option(names = "--restart", description = "Set the earlier runs aside, and begin at run 1.")
  private boolean restart;

  @Override
  public ExitStatus run(Console console) {
    if (jobs < 1 || maxRuns.orElse(1) < 1) {
      throw new CommandException("--jobs and --max-runs must be at least 1.");
    }
    if (design.isEmpty() && maxRuns.orElse(USUAL_MAX_RUNS) < RunCounts.FEWEST) {
      throw new CommandException("--max-runs must be at least 5, as fewer runs show no precision.");
    }
    RunPlan runPlan = RunPlan.load(plan, design.isPresent());
    RunCalls calls = RunCalls.of(command, design);
    try (RunFolder folder = RunFolder.lock(plan);
        Simulators simulators = new Simulators(console)) {
      Replication replication = new Replication(runPlan, calls, folder, simulators, console);
      replication.resume(restart);
      return design.isPresent()
          ? replication.throughDesign(jobs, maxRuns.orElse(Integer.MAX_VALUE))
          : replication.untilPrecise(jobs, maxRuns.orElse(USUAL_MAX_RUNS));
    } catch (IOException e) {
      throw new CommandException(
          "A file cannot be read or written (" + e + "). Mend that, and repeat the call to resume.",
          e);
    }
  }
}
