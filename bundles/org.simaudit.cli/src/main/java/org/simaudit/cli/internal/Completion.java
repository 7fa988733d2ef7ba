package org.simaudit.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.technique.Declaration;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Writes the archive's shell completion, from the commands' own declarations. The build runs it.
 */
final class Completion {
  private static final List<String> FILE_LABELS = List.of("PLAN", "FILE", "PATH", "DIR", "COMMAND");

  private Completion() {}

  /** Writes the scripts into the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    CommandSpec root = completable(Commands.parserFor().getCommandSpec());
    Files.writeString(
        folder.resolve("simaudit.bash"), AutoComplete.bash(root.name(), new CommandLine(root)));
    Files.writeString(folder.resolve("_simaudit"), ZshCompletion.of(root));
  }

  /** A copy of the command in which every file is a Path, and every choice lists its words. */
  private static CommandSpec completable(CommandSpec command) {
    CommandSpec copy = CommandSpec.create().name(command.name());
    copy.usageMessage().description(command.usageMessage().description());
    for (OptionSpec option : command.options()) {
      copy.addOption(
          OptionSpec.builder(option.names())
              .paramLabel(option.paramLabel())
              .description(option.description())
              .arity(option.arity())
              .type(type(option))
              .completionCandidates(words(command, option))
              .build());
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      copy.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(parameter.paramLabel())
              .index(parameter.index())
              .arity(parameter.arity())
              .type(type(parameter))
              .completionCandidates(words(command, parameter))
              .build());
    }
    // An option such as --system takes every file that follows it, but the shells count only one.
    if (command.options().stream().anyMatch(option -> option.arity().max() > 1)) {
      copy.addPositional(
          PositionalParamSpec.builder()
              .paramLabel("FILE")
              .index(command.positionalParameters().size() + "..*")
              .arity("*")
              .type(Path.class)
              .build());
    }
    command
        .subcommands()
        .forEach((name, each) -> copy.addSubcommand(name, completable(each.getCommandSpec())));
    return copy;
  }

  private static Class<?> type(ArgSpec argument) {
    if (argument.arity().max() == 0) {
      return boolean.class;
    }
    return FILE_LABELS.contains(argument.paramLabel()) ? Path.class : String.class;
  }

  /** The words to offer, or null, which is how picocli says that there is no list. */
  private static List<String> words(CommandSpec command, ArgSpec argument) {
    boolean technique =
        argument instanceof OptionSpec option
            ? option.longestName().equals("--technique")
            : command.name().equals("techniques");
    if (technique) {
      return Auditor.standard().techniques().stream().map(Declaration::id).toList();
    }
    if (argument.completionCandidates() == null) {
      return null;
    }
    List<String> words = new ArrayList<>();
    argument.completionCandidates().forEach(word -> words.add(word.toLowerCase(Locale.ROOT)));
    return words;
  }
}
