package org.simaudit.cli.internal;

import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.report.internal.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code simaudit} with no command. */
@Command(
    name = "simaudit",
    customSynopsis = "simaudit COMMAND [ARGUMENTS]",
    description = "Tells whether a simulation model still agrees with the real system.",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "Examples:",
      "  simaudit audit examples/bank/bank.simaudit",
      "  simaudit compare --system day-*.csv --model run-*.csv --series wait",
      "  simaudit inspect examples/bank/results/Bank-0.vec",
      "",
      ExitStatus.HELP,
      "'simaudit COMMAND --help' describes a command."
    })
final class RootCommand extends Action {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  private boolean version;

  @Override
  public ExitStatus run(Console console) {
    if (!version) {
      console.usage(spec.commandLine().getUsageMessage(Ansi.OFF));
      return ExitStatus.ERROR;
    }
    console.print("SimAudit " + Version.number() + "\n");
    return ExitStatus.OK;
  }
}
