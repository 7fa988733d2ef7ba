package org.simaudit.cli.internal.audit;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.cli.internal.call.StrictOption;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Auditor;
import org.simaudit.report.internal.baseline.Baseline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simaudit audit}. */
@Command(
    name = "audit",
    description = "Audit plans: which variables disagree, and is the model valid?",
    parameterListHeading = "%n",
    footer = {
      "",
      "Examples:",
      "  simaudit audit examples/bank/bank.simaudit",
      "  simaudit audit *.simaudit --report junit=audit.xml --report html=audit.html",
      "  simaudit audit bank.simaudit --baseline last.json --report json=last.json",
      "",
      ExitStatus.HELP,
      "With several plans, 2 goes before 1, 1 before 3, and 3 before 0."
    })
public final class AuditCommand extends Action {
  @Parameters(arity = "1..*", paramLabel = "PLAN", description = "A .simaudit file.")
  private List<Path> plans;

  @Mixin private StrictOption strict = new StrictOption();

  @Mixin private ReportOptions report = new ReportOptions();

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Say what got better and worse since this earlier JSON result.")
  private Optional<Path> baseline = Optional.empty();

  @Option(names = "--fail-fast", description = "Skip the rest of a plan once it is invalid.")
  private boolean failFast;

  @Option(
      names = {"-v", "--verbose"},
      description = "Give the evidence for passes too, and list every group.")
  private boolean verbose;

  /**
   * Recognises {@code audit PLAN...} without options, the usual call, which spares it the parser's
   * start-up. Any other call, and so every wrong one, is left to the parser.
   */
  public static Optional<AuditCommand> ofPlainCall(String... args) {
    if (args.length < 2 || !args[0].equals("audit")) {
      return Optional.empty();
    }
    AuditCommand command = new AuditCommand();
    command.plans = new ArrayList<>();
    for (int i = 1; i < args.length; i++) {
      if (args[i].startsWith("-") || !args[i].endsWith(".simaudit")) {
        return Optional.empty();
      }
      try {
        command.plans.add(Path.of(args[i]));
      } catch (InvalidPathException e) {
        return Optional.empty();
      }
    }
    return Optional.of(command);
  }

  @Override
  public ExitStatus run(Console console) {
    ReportOutputs delivery = report.delivery(verbose);
    Optional<Baseline> earlier =
        baseline.isPresent()
            ? BaselineFile.read(baseline.get(), delivery, console)
            : Optional.empty();
    Auditor auditor = Auditor.standard();
    List<AuditedPlan> results = new ArrayList<>();
    for (Path plan : plans) {
      AuditRequest request =
          delivery.suiting(AuditRequest.of(plan).withFailFast(failFast).withStrict(strict.isSet()));
      String label =
          plans.size() == 1
              ? "Auditing"
              : "Auditing plan " + (results.size() + 1) + " of " + plans.size();
      results.add(
          console.showingProgress(
              label, done -> delivery.audit(auditor, request.withProgress(done), console)));
    }
    return delivery.deliver(results, earlier, console);
  }
}
