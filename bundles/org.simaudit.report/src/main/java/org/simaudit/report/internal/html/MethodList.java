package org.simaudit.report.internal.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.Node;
import org.simaudit.engine.internal.read.Placeholders;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ParameterSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;

/** How each variable was checked: its technique, parameters and sources, with the plan's notes. */
final class MethodList {
  private static final Set<String> TOLD_APART =
      Set.of("dataset", "series", "formula", "value", "notes");

  private final RecordLinks parts;
  private final Map<String, VariableSpec> variables = new HashMap<>();
  private final Map<String, ComparisonSpec> comparisons = new HashMap<>();

  MethodList(RecordLinks parts) {
    this.parts = parts;
    parts.dossier().plan().ifPresent(this::index);
  }

  private void index(PlanSpec plan) {
    plan.comparisons().forEach(comparison -> comparisons.put(comparison.id(), comparison));
    plan.conditions().stream()
        .flatMap(condition -> condition.variables().stream())
        .forEach(variable -> variables.put(variable.id(), variable));
  }

  SafeHtml of(Node node) {
    VariableSpec variable = variables.get(node.variable());
    Optional<ComparisonSpec> comparison =
        Optional.ofNullable(comparisons.get(variable.comparison()));
    Optional<Declaration> technique = parts.technique(node);
    Map<String, String> filled = placeholders(node, variable);
    List<SafeHtml> entries = new ArrayList<>();
    entries.add(
        entry(
            "Technique",
            SafeHtml.of(
                "%s%s",
                technique
                    .map(known -> known.title() + ". " + known.rule())
                    .orElse(node.technique()),
                comparison.map(shared -> parts.notes(shared.position())).orElse(SafeHtml.NONE))));
    entries.add(entry("Parameters", parameters(variable, comparison, technique)));
    entries.add(entry("Options", SafeHtml.around("%s", listed(new TreeMap<>(variable.options())))));
    variable
        .sources()
        .forEach(
            source ->
                entries.add(
                    entry(Names.capitalised(Names.of(source.role())), source(source, filled))));
    entries.add(entry("Notes", parts.notes(variable.position())));
    return SafeHtml.around("<dl class='method'>%s</dl>", SafeHtml.join(entries.stream()));
  }

  private static SafeHtml entry(String term, SafeHtml text) {
    return text.equals(SafeHtml.NONE) ? text : SafeHtml.of("<dt>%s</dt><dd>%s</dd>", term, text);
  }

  private SafeHtml parameters(
      VariableSpec variable, Optional<ComparisonSpec> comparison, Optional<Declaration> technique) {
    Map<String, ParameterSpec> given = new LinkedHashMap<>();
    comparison.ifPresent(
        shared -> shared.parameters().forEach(each -> given.put(each.name(), each)));
    variable.parameters().forEach(each -> given.put(each.name(), each));
    Stream<String> defaults =
        technique.stream()
            .flatMap(known -> known.parameters().stream())
            .filter(parameter -> !given.containsKey(parameter.name()))
            .flatMap(
                parameter ->
                    parameter
                        .defaultText()
                        .map(value -> parameter.name() + " = " + value + " (default)")
                        .stream());
    return SafeHtml.of(
        "%s%s",
        Stream.concat(
                given.values().stream().map(each -> each.name() + " = " + each.value()), defaults)
            .collect(Collectors.joining(", ")),
        SafeHtml.join(given.values().stream().map(each -> parts.notes(each.position()))));
  }

  /** A node's id lists their values. None if a comma in a value leaves them in doubt. */
  private static Map<String, String> placeholders(Node node, VariableSpec variable) {
    List<String> names = List.copyOf(Placeholders.in(variable.name()));
    Map<String, String> filled = new HashMap<>();
    if (!node.id().equals(variable.id())) {
      String[] values =
          node.id().substring(variable.id().length() + 1, node.id().length() - 1).split(",", -1);
      for (int i = 0;
          values.length == names.size() + node.group().size() && i < names.size();
          i++) {
        filled.put(names.get(i), values[i]);
      }
    }
    return filled;
  }

  private SafeHtml source(SourceSpec source, Map<String, String> filled) {
    SafeHtml origin =
        source.origin() instanceof SourceSpec.Series series
            ? SafeHtml.of(
                "<code>%s</code> in dataset '<bdi>%s</bdi>'",
                Placeholders.fill(
                    source.options().getOrDefault("formula", series.series()), filled),
                series.dataset())
            : SafeHtml.of(
                "exactly %s", Numbers.exact(((SourceSpec.Literal) source.origin()).value()));
    Map<String, String> options = new LinkedHashMap<>(parts.dossier().copy().at(source.position()));

    // A comparison made on the spot has no text.
    new TreeMap<>(source.options()).forEach(options::putIfAbsent);
    options.keySet().removeAll(TOLD_APART);
    source
        .statistic()
        .ifPresent(statistic -> options.putIfAbsent("statistic", statistic.toString()));
    return SafeHtml.of(
        "%s%s%s", origin, SafeHtml.around("; %s", listed(options)), parts.notes(source.position()));
  }

  private static String listed(Map<String, String> options) {
    return options.entrySet().stream()
        .map(option -> option.getKey() + " = " + option.getValue())
        .collect(Collectors.joining(", "));
  }
}
