package org.simaudit.cli.internal.call;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.model.internal.rules.ValueKind;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of a command that stand for attributes of a plan. */
public record AttributeFlags(CommandSpec command, List<Attribute> attributes) {
  /** Gives the command a flag for each attribute. */
  public static AttributeFlags add(CommandSpec command, List<Attribute> attributes) {
    attributes.forEach(attribute -> command.addOption(option("--", attribute, command).build()));
    return new AttributeFlags(command, attributes);
  }

  /** The same, under a heading in the help. */
  public static AttributeFlags add(
      CommandSpec command, List<Attribute> attributes, String heading) {
    ArgGroupSpec.Builder section =
        ArgGroupSpec.builder()
            .validate(false)
            .exclusive(false)
            .heading("%n" + heading + "%n")
            .order(command.options().size());
    for (int i = 0; i < attributes.size(); i++) {
      section.addArg(
          option("--", attributes.get(i), command).order(command.options().size() + i).build());
    }
    command.addArgGroup(section.build());
    return new AttributeFlags(command, attributes);
  }

  /** Adds flags such as {@code --model-scale} too, which the help need not list one by one. */
  public AttributeFlags alsoBySide() {
    for (String prefix : List.of("--system-", "--model-")) {
      attributes.forEach(
          each -> command.addOption(option(prefix, each, command).hidden(true).build()));
    }
    return this;
  }

  private static OptionSpec.Builder option(
      String prefix, Attribute attribute, CommandSpec command) {
    OptionSpec.Builder option =
        OptionSpec.builder(prefix + attribute.flag())
            .type(String.class)
            .paramLabel(attribute.kind().name())
            .order(command.options().size())
            .description(attribute.help().replace("%", "%%"));
    return attribute.kind() == ValueKind.CHOICE
        ? option.completionCandidates(attribute.offers())
        : option;
  }

  /** The values that were given, by their names in a plan. */
  public Map<String, String> values() {
    return values("--");
  }

  /** Those for the system or the model, whose own flags override the shared ones. */
  public Map<String, String> valuesOf(String side) {
    Map<String, String> values = values();
    values.putAll(values("--" + side + "-"));
    return values;
  }

  private Map<String, String> values(String prefix) {
    Map<String, String> values = new HashMap<>();
    for (Attribute attribute : attributes) {
      String flag = prefix + attribute.flag();
      Optional.<String>ofNullable(command.findOption(flag).getValue())
          .ifPresent(text -> values.put(attribute.name(), checked(flag, attribute, text)));
    }
    return values;
  }

  private static String checked(String flag, Attribute attribute, String text) {
    Optional<String> fault =
        attribute.group() == Attribute.Group.READING
            ? DataReader.standard().check(Map.of(attribute.name(), text)).values().stream()
                .findAny()
            : attribute.fault(text);
    if (attribute.kind() == ValueKind.CHOICE || attribute.kind() == ValueKind.ZONE) {
      fault = fault.or(() -> attribute.fault(text));
    }
    if (fault.isPresent()) {
      throw new CommandException(flag + ": " + fault.get());
    }
    return text;
  }
}
