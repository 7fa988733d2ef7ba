package org.simaudit.cli.internal.authoring;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.cli.internal.call.ListFormat;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.model.internal.Spelling;
import org.simaudit.report.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simaudit techniques}. */
@Command(
    name = "techniques",
    description = "List the ways to compare, or describe one with its parameters.",
    parameterListHeading = "%n",
    footer = {"", "Examples:", "  simaudit techniques", "  simaudit techniques welch"})
public final class TechniquesCommand extends Action {
  @Parameters(arity = "0..1", paramLabel = "ID", description = "The technique to describe.")
  private Optional<String> id = Optional.empty();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ListFormat format = ListFormat.TEXT;

  @Override
  public ExitStatus run(Console console) {
    List<Declaration> all = Auditor.standard().techniques();
    Optional<Declaration> chosen = id.map(name -> find(name, all));
    if (format == ListFormat.JSON) {
      console.print(
          out -> Json.line(out, chosen.map(List::of).orElse(all), TechniquesCommand::list));
    } else {
      TechniqueText text = new TechniqueText(console.terminal());
      console.print(chosen.map(text::describe).orElseGet(() -> text.list(all)));
    }
    return ExitStatus.OK;
  }

  private static Declaration find(String id, List<Declaration> all) {
    List<String> ids = all.stream().map(Declaration::id).toList();
    if (!ids.contains(id)) {
      throw new CommandException(
          "There is no technique '"
              + id
              + "'."
              + Spelling.suggestion(id, ids)
              + " See 'simaudit techniques'.");
    }
    return all.get(ids.indexOf(id));
  }

  private static void list(Json json, List<Declaration> techniques) throws IOException {
    json.objects("techniques", techniques, TechniquesCommand::technique);
  }

  private static void technique(Json json, Declaration technique) throws IOException {
    json.text("id", technique.id());
    json.text("title", technique.title());
    json.word("family", technique.family());
    json.word("kind", technique.kind());
    json.text("rule", technique.rule());
    json.text("advice", technique.advice());
    json.objects("inputs", technique.inputs(), TechniquesCommand::input);
    json.objects("parameters", technique.parameters(), TechniquesCommand::parameter);
  }

  private static void input(Json json, Input input) throws IOException {
    json.word("role", input.role());
    json.number("min", input.min());
    json.number("max", input.max());
    json.flag("takesValue", input.takesValue());
  }

  private static void parameter(Json json, Parameter<?> parameter) throws IOException {
    json.text("name", parameter.name());
    json.text("values", parameter.domain().description());
    json.text("default", parameter.defaultText());
    json.flag("required", parameter.required());
    json.text("help", parameter.help());
  }
}
