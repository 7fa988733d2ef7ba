package org.simaudit.cli.internal.replicate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.techniques.precision.RunCounts;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.report.internal.Terminal;

/** Decides which runs to make, and makes them. */
final class Replication {
  private final RunPlan plan;
  private final RunCalls calls;
  private final RunFolder folder;
  private final Simulators simulators;
  private final Console console;
  private final String series;
  private final RunLedger ledger;

  Replication(
      RunPlan plan, RunCalls calls, RunFolder folder, Simulators simulators, Console console)
      throws IOException {
    this.plan = plan;
    this.calls = calls;
    this.folder = folder;
    this.simulators = simulators;
    this.console = console;
    this.series = calls.design().map(file -> "design-" + file.getFileName()).orElse("run");
    this.ledger = new RunLedger(plan, folder, series, console);
  }

  /** Clears up after the last call, and makes sure that old and new runs belong together. */
  void resume(boolean restart) throws IOException {
    simulators.awaitOrphans(ledger.processes());
    ledger.settle();
    if (restart) {
      ledger.restart();
    }
    ledger.forgetIncomplete();
    Set<String> strangers = ledger.strangers();
    if (!strangers.isEmpty()) {
      throw new CommandException(
          "The precision would count files that replicate did not make: "
              + Names.some(List.copyOf(strangers))
              + ". Give --restart to set them aside, or give the dataset a folder of its own.");
    }
    ledger
        .done()
        .forEach(
            (number, fingerprint) -> {
              int run = number.matches("\\d{1,9}") ? Integer.parseInt(number) : 0;
              if (run < 1 || !calls.has(run) || !calls.fingerprint(run).equals(fingerprint)) {
                throw new CommandException(
                    "Run "
                        + number
                        + " was made with another command or design. Repeat that call,"
                        + " or give --restart to set the earlier runs aside.");
              }
            });
    if (!ledger.done().isEmpty()) {
      console.error("Resuming after " + Numbers.count(ledger.done().size(), "run") + ".");
    }
  }

  ExitStatus throughDesign(int jobs, int maxRuns) throws IOException {
    int rows = calls.rows().size();
    if (!calls.unusedColumns().isEmpty()) {
      console.error(
          "The command does not use these columns: " + Names.some(calls.unusedColumns()) + ".");
    }
    runUpTo(Math.min(rows, maxRuns), jobs);
    console.print(
        ledger.done().size() + " of the design's " + Numbers.count(rows, "run") + " done.\n");
    return ledger.done().size() == rows ? ExitStatus.OK : ExitStatus.UNDECIDED;
  }

  ExitStatus untilPrecise(int jobs, int maxRuns) throws IOException {
    while (true) {
      int target = ledger.target(RunCounts.FEWEST);
      runUpTo(Math.min(target, maxRuns), jobs);
      int runs = ledger.done().size();
      List<Node> nodes = check();
      List<Node> lacking = nodes.stream().filter(node -> node.verdict() != Verdict.PASS).toList();
      if (lacking.isEmpty() || runs >= maxRuns) {
        nodes.forEach(node -> console.print(Terminal.safe(node.message()) + "\n"));
        nodes.forEach(
            node ->
                node.outcome()
                    .notes()
                    .forEach(note -> console.error(node.name() + ": " + note.message())));
        console.print(
            lacking.isEmpty()
                ? "The precision is reached after " + Numbers.count(runs, "run") + ".\n"
                : "The precision is not reached after "
                    + Numbers.count(runs, "run")
                    + ". Raise --max-runs to go on.\n");
        return lacking.isEmpty() ? ExitStatus.OK : ExitStatus.UNDECIDED;
      }
      lacking.forEach(node -> console.error(node.message()));
      ledger.aimAt(
          lacking.stream()
              .mapToInt(node -> RunCounts.nextCheck(runs, node.outcome()))
              .max()
              .orElseThrow());
    }
  }

  /** The precision variables, unless one has a trouble that more runs would not mend. */
  private List<Node> check() {
    AuditResult result = plan.audit();
    for (Node node : result.nodes()) {
      if (!node.outcome().figures().containsKey("nModel")) {
        throw new CommandException(node.message());
      }
    }
    if (result.nodes().isEmpty()) {
      throw new CommandException("The precision cannot be checked. 'simaudit audit' says why.");
    }
    return result.nodes();
  }

  private void runUpTo(int target, int jobs) throws IOException {
    List<Integer> missing =
        IntStream.rangeClosed(1, target).filter(run -> !isDone(run)).boxed().toList();
    for (int from = 0; from < missing.size(); from += jobs) {
      List<Integer> batch = missing.subList(from, from + Math.min(jobs, missing.size() - from));
      List<String> failures;
      ledger.open(batch, calls);
      try {
        failures = run(batch, target);
      } finally {
        simulators.stop();
        ledger.settle();
      }
      if (!failures.isEmpty()) {
        throw new CommandException(
            String.join(" ", failures) + " Mend the cause, and repeat the call to resume.");
      }
      for (int run : batch) {
        if (!isDone(run)) {
          throw new CommandException(
              "Run "
                  + run
                  + " wrote no file of its own that the plan's model datasets match. Put {run} in the name"
                  + " of its output, and check the datasets' 'files'. Its messages are in "
                  + folder.log(series, run)
                  + ".");
        }
      }
    }
  }

  /** Lets every run of a batch end, and gives a sentence on each that failed. */
  private List<String> run(List<Integer> batch, int target) throws IOException {
    Map<Integer, Process> running = new TreeMap<>();
    for (int run : batch) {
      running.put(run, simulators.start(calls.of(run), folder.log(series, run)));
      ledger.started(running.get(run).toHandle());
    }
    List<String> failures = new ArrayList<>();
    while (!running.isEmpty()) {
      List<Integer> ended =
          running.keySet().stream().filter(run -> !running.get(run).isAlive()).toList();
      // Ctrl+C reaches the simulator too, which may then exit with 0 before this process hears of
      // it.
      simulators.pause();
      for (int run : ended) {
        int status = running.remove(run).exitValue();
        if (status == 0) {
          ledger.succeeded(run, calls);
          console.error("Run " + run + " of " + target + " done.");
        } else {
          Path log = folder.log(series, run);
          failures.add("Run " + run + " failed with exit status " + status + "; see " + log + ".");
        }
      }
    }
    return failures;
  }

  private boolean isDone(int run) {
    return ledger.done().containsKey(Integer.toString(run));
  }
}
