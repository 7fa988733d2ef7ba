package org.simaudit.cli.internal;

import java.nio.file.Path;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists {@code ide} in the help. The launcher script starts the workbench, which no jar holds. */
@Command(name = "ide", description = "Open the workbench with the examples (in a checkout).")
final class IdeCommand extends Action {
  @Option(names = "--workspace", paramLabel = "DIR", description = "The workspace to open.")
  private Path workspace;

  @Override
  public ExitStatus run(Console console) {
    throw new CommandException(
        "This is the command line alone, without the workbench. Install SimAudit's update site"
            + " into your Eclipse, or run './simaudit ide' in a checkout. See docs/install.md.");
  }
}
