package org.simaudit.cli.internal.audit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Node;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Verdict;
import org.simaudit.model.LoadedPlan;
import org.simaudit.model.Plans;
import org.simaudit.report.internal.FindingLocations;
import org.simaudit.report.internal.PairsCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code simaudit pairs}. */
@Command(
    name = "pairs",
    description = "Print as CSV what a variable compared, and what it left out.",
    parameterListHeading = "%n",
    footer = {
      "",
      "Examples:",
      "  simaudit pairs wells.simaudit head > head.csv",
      "  simaudit pairs wells.simaudit 'head[north]'",
      "",
      "Exit status: 0 printed, 2 wrong call or broken plan, 3 there are no rows."
    })
public final class PairsCommand extends Action {
  @Parameters(index = "0", paramLabel = "PLAN", description = "A .simaudit file.")
  private Path plan;

  @Parameters(
      index = "1",
      paramLabel = "VARIABLE",
      description = "The id or name of a variable, or of one of its nodes.")
  private String variable;

  @Override
  public ExitStatus run(Console console) {
    LoadedPlan whole = Plans.load(plan);
    Optional<VariableChoice> choice = whole.plan().map(spec -> new VariableChoice(spec, variable));
    AuditRequest request =
        AuditRequest.of(new LoadedPlan(choice.map(VariableChoice::plan), whole.problems()), plan);
    AuditResult result =
        console.showingProgress(
            "Pairing", done -> Auditor.standard().audit(request.withProgress(done)));
    result.problems().forEach(problem -> console.error(place(problem) + problem.message()));
    if (choice.isEmpty()) {
      return ExitStatus.ERROR;
    }
    List<Node> nodes = choice.get().among(result.nodes());
    PairsCsv table = new PairsCsv(nodes);
    console.print(out -> table.write(out, console.terminal()));
    List<Node> empty = table.empty();
    empty.forEach(node -> console.error(node.name() + " has no rows: " + why(node)));
    if (result.planIsBroken()) {
      return ExitStatus.ERROR;
    }
    return empty.size() == nodes.size() ? ExitStatus.UNDECIDED : ExitStatus.OK;
  }

  private static String place(Problem problem) {
    return problem
        .file()
        .map(file -> FindingLocations.of(file, problem.position().line()) + ": ")
        .orElse("");
  }

  private static String why(Node node) {
    return node.verdict() == Verdict.UNDECIDED
        ? node.outcome().message()
        : "'"
            + node.chosen().orElse(node.technique())
            + "' does not set values of the system against the model's.";
  }
}
