package org.simaudit.cli.internal.call;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command, whose options picocli fills in before it runs. */
@Command(sortOptions = false, abbreviateSynopsis = true, optionListHeading = "%n")
public abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  private boolean help;

  /**
   * Does the work.
   *
   * @throws CommandException if the call is wrong, or the result cannot be written
   */
  public abstract ExitStatus run(Console console);
}
