package org.simaudit.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A completion function for zsh. Picocli's script serves zsh only by imitating bash, which changes
 * the user's shell options and shows no descriptions.
 */
final class ZshCompletion {
  private static final String FUNCTION =
      """
      #compdef %s

      local -a commands=(
      %s)

      if (( CURRENT == 2 )); then
        [[ $PREFIX == -* ]] || { _describe command commands; return }
        _arguments%s
        return
      fi

      shift words
      (( CURRENT-- ))
      case $words[1] in
      %sesac
      """;

  private ZshCompletion() {}

  static String of(CommandSpec root) {
    StringBuilder commands = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (CommandLine each : root.subcommands().values()) {
      CommandSpec command = each.getCommandSpec();
      String summary = summary(command.usageMessage().description());
      commands.append("  " + quoted(command.name() + ":" + summary) + "\n");
      cases.append("  " + command.name() + ") _arguments -S" + arguments(command) + " ;;\n");
    }
    return FUNCTION.formatted(root.name(), commands, arguments(root), cases);
  }

  private static String arguments(CommandSpec command) {
    List<String> specs = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      String help = summary(option.description()).replaceAll("[\\[\\]\\\\]", "\\\\$0");
      for (String name : option.names()) {
        specs.add("*" + name + "[" + help + "]" + values(option));
      }
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      specs.add((parameter.arity().max() > 1 ? "*" : "") + value(parameter));
    }
    return String.join("", specs.stream().map(spec -> " \\\n    " + quoted(spec)).toList());
  }

  private static String values(OptionSpec option) {
    return option.arity().max() == 0 ? "" : value(option);
  }

  private static String value(ArgSpec argument) {
    String label = argument.paramLabel();
    String action = " ";
    if (argument.completionCandidates() != null) {
      action = "(" + String.join(" ", argument.completionCandidates()) + ")";
    } else if (label.equals("PLAN")) {
      action = "_files -g \"*.simaudit(-.)\"";
    } else if (label.endsWith("=FILE")) {
      action = "{compset -P \"*=\" && _files}";
    } else if (argument.type() == Path.class) {
      action = "_files";
    }
    return ":" + label + ":" + action;
  }

  /** The first sentence of a description. */
  private static String summary(String[] description) {
    return String.join(" ", description).split("\\.(\\s|$)", 2)[0].replaceAll("\\s+", " ");
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
