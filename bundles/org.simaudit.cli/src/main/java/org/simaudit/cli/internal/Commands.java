package org.simaudit.cli.internal;

import java.util.List;
import org.simaudit.cli.internal.audit.AuditCommand;
import org.simaudit.cli.internal.audit.CompareCommand;
import org.simaudit.cli.internal.audit.PairsCommand;
import org.simaudit.cli.internal.audit.SelfTestCommand;
import org.simaudit.cli.internal.authoring.DraftCommand;
import org.simaudit.cli.internal.authoring.InspectCommand;
import org.simaudit.cli.internal.authoring.TechniquesCommand;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.experiment.DesignCommand;
import org.simaudit.cli.internal.experiment.FitCommand;
import org.simaudit.cli.internal.experiment.TuringCommand;
import org.simaudit.cli.internal.replicate.ReplicateCommand;
import org.simaudit.cli.internal.watch.WatchCommand;
import picocli.CommandLine;

/** The list of commands. */
final class Commands {
  private static final List<String> NAMES =
      List.of(
          "audit",
          "pairs",
          "watch",
          "selftest",
          "compare",
          "draft",
          "inspect",
          "fit",
          "replicate",
          "design",
          "techniques",
          "turing",
          "ide");

  private Commands() {}

  static List<String> names() {
    return NAMES;
  }

  /** A parser that knows only the command that is called, as each one costs start-up time. */
  static CommandLine parserFor(String... args) {
    CommandLine parser = new CommandLine(new RootCommand());
    for (String name : args.length > 0 && NAMES.contains(args[0]) ? List.of(args[0]) : NAMES) {
      parser.addSubcommand(name, create(name));
    }
    // A file or a series may start with @.
    return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static Action create(String name) {
    return switch (name) {
      case "audit" -> new AuditCommand();
      case "pairs" -> new PairsCommand();
      case "watch" -> new WatchCommand();
      case "selftest" -> new SelfTestCommand();
      case "compare" -> new CompareCommand();
      case "draft" -> new DraftCommand();
      case "fit" -> new FitCommand();
      case "inspect" -> new InspectCommand();
      case "replicate" -> new ReplicateCommand();
      case "design" -> new DesignCommand();
      case "techniques" -> new TechniquesCommand();
      case "turing" -> new TuringCommand();
      case "ide" -> new IdeCommand();
      default -> throw new IllegalArgumentException("No such command: " + name);
    };
  }
}
