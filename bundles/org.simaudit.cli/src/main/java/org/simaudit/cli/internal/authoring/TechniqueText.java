package org.simaudit.cli.internal.authoring;

import java.util.List;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.report.internal.Terminal;
import org.simaudit.report.internal.Terminal.Style;

/** The declarations of techniques, for a person. */
final class TechniqueText {
  private static final int MARGIN = 16;

  private final Terminal terminal;

  TechniqueText(Terminal terminal) {
    this.terminal = terminal;
  }

  String list(List<Declaration> techniques) {
    StringBuilder text = new StringBuilder();
    for (Declaration.Family family : Declaration.Family.values()) {
      List<Declaration> members = techniques.stream().filter(t -> t.family() == family).toList();
      if (!members.isEmpty()) {
        text.append(family.title()).append('\n');
        members.forEach(member -> text.append(entry(member.id(), member.rule())));
        text.append('\n');
      }
    }
    return text + "'simaudit techniques ID' gives a technique's parameters and advice.\n";
  }

  String describe(Declaration technique) {
    StringBuilder text = new StringBuilder();
    text.append(terminal.paint(Style.STRONG, technique.id() + ": " + technique.title()));
    text.append("\n\n").append(terminal.paragraph(0, technique.rule()));
    text.append('\n').append(terminal.paragraph(0, technique.advice())).append("\nSources\n");
    technique.inputs().forEach(input -> text.append(entry(Names.of(input.role()), amount(input))));
    text.append(technique.parameters().isEmpty() ? "" : "\nParameters\n");
    technique.parameters().forEach(each -> text.append(entry(each.name(), meaning(each))));
    return text.toString();
  }

  private String entry(String name, String text) {
    return terminal.labelled(Style.STRONG, "  " + name, MARGIN, text);
  }

  private static String amount(Input input) {
    String upTo = input.max() == Integer.MAX_VALUE ? " or more" : " to " + input.max();
    return input.min()
        + (input.max() == input.min() ? "" : upTo)
        + " series"
        + (input.takesValue() ? ", or an exact value" : "");
  }

  private static String meaning(Parameter<?> parameter) {
    String absent = parameter.required() ? "Required" : "Optional";
    return parameter.help()
        + " It must be "
        + parameter.domain().description()
        + ". "
        + parameter.defaultText().map(value -> "Default: " + value).orElse(absent)
        + ".";
  }
}
