package org.simaudit.engine.internal.techniques;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Technique;

/**
 * Writes the reference of the techniques from their declarations. The introduction and each
 * technique's definition are resources beside this class.
 */
final class ReferencePage {
  private static final String USUAL_SOURCES = "1 `system` series and 1 `model` series";
  private static final String SHARED = "#sources-and-shared-parameters";

  /** A parameter as the page shows it. */
  private record Row(String name, String values, String preset, String help) {}

  private ReferencePage() {}

  static String of(List<Technique> techniques) throws IOException {
    List<Declaration> declarations = techniques.stream().map(Technique::declaration).toList();
    List<String> parts = new ArrayList<>();
    parts.add(
        "<!-- Generated from the techniques' declarations. ReferencePageTest says how to rewrite it. -->");
    parts.add("# Techniques");
    parts.add(
        "A technique decides whether one variable of the model agrees with the system."
            + " [Which technique?](choosing.md) helps to choose.");
    parts.add(overview(declarations));
    parts.add(resource("introduction"));
    List<Row> shared = sharedParameters(declarations);
    parts.add("## Sources and shared parameters");
    parts.add("Unless its section says otherwise, a technique takes " + USUAL_SOURCES + ".");
    parts.add(parameters(shared));
    for (Declaration declaration : declarations) {
      parts.addAll(section(declaration, shared));
    }
    return String.join("\n\n", parts) + "\n";
  }

  private static List<String> section(Declaration declaration, List<Row> shared)
      throws IOException {
    List<Row> all = rows(declaration).toList();
    List<Row> own = all.stream().filter(row -> !shared.contains(row)).toList();
    String sources = joined(declaration.inputs().stream().map(ReferencePage::input), " and ");
    String names = joined(all.stream().filter(shared::contains).map(Row::name), ", ");
    String takes =
        (sources.equals(USUAL_SOURCES) ? "" : "Sources: " + sources + ". ")
            + (names.isEmpty() ? "" : "[Shared parameters](" + SHARED + "): " + names + ".");
    return Stream.of(
            "## " + declaration.id(),
            "**%s** (%s). %s"
                .formatted(
                    declaration.title(),
                    declaration.kind().name().toLowerCase(Locale.ROOT),
                    declaration.advice()),
            declaration.rule() + " " + resource(declaration.id()),
            takes.strip(),
            own.isEmpty() ? "" : parameters(own))
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private static String overview(List<Declaration> declarations) {
    Map<Declaration.Family, List<String>> links = new LinkedHashMap<>();
    for (Declaration declaration : declarations) {
      links
          .computeIfAbsent(declaration.family(), family -> new ArrayList<>())
          .add("[`%s`](#%<s)".formatted(declaration.id()));
    }
    return table(
        List.of("Situation", "Techniques"),
        links.entrySet().stream()
            .map(family -> List.of(family.getKey().title(), String.join(", ", family.getValue()))));
  }

  /** Those that so many techniques declare in the same words that they are described once. */
  private static List<Row> sharedParameters(List<Declaration> declarations) {
    List<Row> all = declarations.stream().flatMap(ReferencePage::rows).toList();
    return all.stream().distinct().filter(row -> Collections.frequency(all, row) > 3).toList();
  }

  private static Stream<Row> rows(Declaration declaration) {
    return declaration.parameters().stream()
        .map(
            parameter ->
                new Row(
                    "`" + parameter.name() + "`",
                    parameter.domain().description(),
                    parameter.defaultText().orElse(parameter.required() ? "required" : "none"),
                    parameter.help()));
  }

  private static String parameters(List<Row> rows) {
    return table(
        List.of("Parameter", "Values", "Default", "Meaning"),
        rows.stream().map(row -> List.of(row.name(), row.values(), row.preset(), row.help())));
  }

  private static String joined(Stream<String> words, String between) {
    return words.collect(Collectors.joining(between));
  }

  private static String input(Input input) {
    String most = input.max() == Integer.MAX_VALUE ? " or more" : " to " + input.max();
    return input.min()
        + (input.min() == input.max() ? "" : most)
        + " `"
        + Names.of(input.role())
        + "` series"
        + (input.takesValue() ? " (or exact value)" : "");
  }

  private static String table(List<String> heads, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(heads, heads.stream().map(head -> "---").toList()), rows)
        .map(cells -> "| " + String.join(" | ", cells) + " |")
        .collect(Collectors.joining("\n"));
  }

  private static String resource(String name) throws IOException {
    try (InputStream text = ReferencePage.class.getResourceAsStream(name + ".md")) {
      if (text == null) {
        throw new IOException("Write " + name + ".md among the test resources of this package.");
      }
      return new String(text.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n").strip();
    }
  }
}
