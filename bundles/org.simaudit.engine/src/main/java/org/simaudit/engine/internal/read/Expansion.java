package org.simaudit.engine.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.NaturalOrder;
import org.simaudit.data.internal.query.SeriesData;

/**
 * Finds the values of a variable's placeholders. It is an outer join of the sources' matches, so
 * that a value found on one side only still gets its node.
 */
public final class Expansion {
  private Expansion() {}

  /** One map for each node, in natural order. It is empty for the one node of a plain variable. */
  public static List<Map<String, String>> of(
      String name, List<SourceRequest> sources, PlanData data) {
    if (name.indexOf('{') < 0) {
      return List.of(Map.of());
    }
    List<String> names = Placeholders.in(name);
    List<SourceRequest> widestFirst =
        sources.stream()
            .filter(source -> source.placeholders().stream().anyMatch(names::contains))
            .sorted(Comparator.comparingInt(source -> -source.placeholders().size()))
            .toList();
    List<Map<String, String>> nodes = List.of(Map.of());
    for (SourceRequest source : widestFirst) {
      Set<Map<String, String>> matches = new LinkedHashSet<>();
      for (Map<String, String> match : matches(source, data)) {
        match.keySet().retainAll(names);
        matches.add(match);
      }
      nodes = join(nodes, matches, source.placeholders().stream().filter(names::contains).toList());
    }
    return nodes.stream().sorted(order(names)).toList();
  }

  /** The values that a further placeholder takes in a source of one node, in natural order. */
  public static List<String> valuesOf(
      String placeholder, SourceRequest source, Map<String, String> node, PlanData data) {
    return matches(source, data).stream()
        .filter(
            match ->
                match.entrySet().stream()
                    .allMatch(
                        own ->
                            own.getKey().equals(placeholder)
                                || own.getValue().equals(node.get(own.getKey()))))
        .flatMap(match -> Stream.ofNullable(match.get(placeholder)))
        .sorted(NaturalOrder.INSTANCE)
        .toList();
  }

  private static Set<Map<String, String>> matches(SourceRequest source, PlanData data) {
    Set<Map<String, String>> matches = new LinkedHashSet<>();
    for (SeriesData series : data.of(source).matches(source.selection())) {
      Map<String, String> values = new HashMap<>();
      for (int i = 0; i < series.placeholders().size(); i++) {
        values.put(source.placeholders().get(i), series.placeholders().get(i));
      }
      matches.add(values);
    }
    return matches;
  }

  private static List<Map<String, String>> join(
      List<Map<String, String>> nodes, Set<Map<String, String>> matches, List<String> keys) {
    Set<Map<String, String>> joined = new LinkedHashSet<>();
    Set<Map<String, String>> unused = new LinkedHashSet<>(matches);
    for (Map<String, String> node : nodes) {
      List<Map<String, String>> partners = partners(node, matches, keys);
      if (partners.isEmpty()) {
        joined.add(node);
      }
      for (Map<String, String> partner : partners) {
        Map<String, String> both = new HashMap<>(node);
        both.putAll(partner);
        joined.add(both);
        unused.remove(partner);
      }
    }
    joined.addAll(unused);
    return new ArrayList<>(joined);
  }

  private static List<Map<String, String>> partners(
      Map<String, String> node, Set<Map<String, String>> matches, List<String> keys) {
    Map<String, String> shared = new LinkedHashMap<>(node);
    shared.keySet().retainAll(keys);
    // The usual case, with the same placeholders on both sides, needs no scan.
    if (shared.size() == keys.size()) {
      return matches.contains(shared) ? List.of(shared) : List.of();
    }
    return matches.stream()
        .filter(match -> match.entrySet().containsAll(shared.entrySet()))
        .toList();
  }

  private static Comparator<Map<String, String>> order(List<String> placeholders) {
    Comparator<Map<String, String>> order = (first, second) -> 0;
    for (String placeholder : placeholders) {
      order =
          order.thenComparing(node -> node.getOrDefault(placeholder, ""), NaturalOrder.INSTANCE);
    }
    return order;
  }
}
