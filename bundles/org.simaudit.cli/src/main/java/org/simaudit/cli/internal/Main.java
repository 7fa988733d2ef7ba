package org.simaudit.cli.internal;

import java.util.List;
import java.util.Optional;
import org.simaudit.cli.internal.audit.AuditCommand;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.model.internal.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts a command, and turns whatever goes wrong into a message and an exit status. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    int status = ExitStatus.ERROR.code();
    try {
      status = run(Console.ofProcess(), args);
    } finally {
      // Left to itself, a JVM that dies of an error exits with 1, which would read as "invalid".
      System.exit(status);
    }
  }

  /** Runs one call to its end, and gives its exit status. */
  static int run(Console console, String... args) {
    try {
      ExtensionJars.install(console);
      Optional<AuditCommand> plain = AuditCommand.ofPlainCall(args);
      if (plain.isPresent()) {
        return plain.get().run(console).code();
      }
      return execute(console, Commands.parserFor(args), args).code();
    } catch (ParameterException e) {
      reportWrongCall(console, e);
    } catch (CommandException e) {
      console.error(e.getMessage());
    } catch (OutOfMemoryError e) {
      console.error("Out of memory, so there is no result. Allow more, as in JAVA_OPTS=-Xmx8g.");
    } catch (RuntimeException | Error e) {
      console.crash(e);
    }
    return ExitStatus.ERROR.code();
  }

  private static ExitStatus execute(Console console, CommandLine parser, String[] args) {
    List<CommandLine> called = parser.parseArgs(args).asCommandLineList();
    CommandLine last = called.get(called.size() - 1);
    Optional<CommandLine> help =
        called.stream().filter(CommandLine::isUsageHelpRequested).findFirst();
    if (help.isPresent()) {
      console.print(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return ExitStatus.OK;
    }
    return (parser.isVersionHelpRequested() ? parser : last).<Action>getCommand().run(console);
  }

  private static void reportWrongCall(Console console, ParameterException e) {
    CommandLine command = e.getCommandLine();
    String cause =
        e instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()
            ? unknownWord(command, unknown.getUnmatched().get(0))
            : e.getMessage() + ".";
    console.error(cause + " See '" + command.getCommandSpec().qualifiedName() + " --help'.");
  }

  private static String unknownWord(CommandLine command, String word) {
    if (word.startsWith("-")) {
      return "There is no option '"
          + word
          + "'."
          + Spelling.suggestion(word, List.copyOf(command.getCommandSpec().optionsMap().keySet()));
    }
    if (command.getParent() != null) {
      return "The argument '" + word + "' is one too many.";
    }
    return "There is no command '"
        + word
        + "'."
        + (word.endsWith(".simaudit")
            ? " Put 'audit' before the plan."
            : Spelling.suggestion(word, Commands.names()));
  }
}
