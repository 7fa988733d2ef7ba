package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.simaudit.data.internal.query.NaturalOrder;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;

/**
 * Lists the groups of a variable. A value that only one side has still gets its node, for each
 * value of the names that only the model has, so that nothing goes unchecked in silence.
 */
final class GroupList {
  private static final int MOST = 100_000;

  /** The combinations of values that one source has, of some of the names. */
  record Values(Role role, List<String> names, Collection<List<String>> combinations) {}

  private GroupList() {}

  /** The groups in natural order. A name that a group has no value of is absent from it. */
  static List<Map<String, String>> of(List<String> names, List<Values> sources) {
    List<Values> splitting = sources.stream().filter(source -> !source.names().isEmpty()).toList();
    List<String> shared =
        names.stream()
            .filter(
                name ->
                    splitting.stream().filter(source -> source.names().contains(name)).count() > 1)
            .toList();
    Map<Map<String, String>, Map<String, String>> common = new LinkedHashMap<>();
    for (Values source : splitting) {
      source.combinations().stream()
          .map(values -> only(source, values, shared::contains))
          .forEach(part -> common.putIfAbsent(plain(part), part));
    }
    int widest = common.keySet().stream().mapToInt(Map::size).max().orElse(0);
    List<Map<String, String>> groups =
        common.values().stream().filter(part -> part.size() == widest).toList();
    groups = groups.isEmpty() ? List.of(Map.of()) : groups;
    for (Values source : splitting) {
      groups = withOwnNames(groups, source, shared);
    }
    Comparator<Map<String, String>> order = (first, second) -> 0;
    for (String name : names) {
      order = order.thenComparing(group -> group.getOrDefault(name, ""), NaturalOrder.INSTANCE);
    }
    return groups.stream().sorted(order).toList();
  }

  static void requireFew(long groups) {
    if (groups > MOST) {
      throw new UndecidedException(
          "unfit-option",
          "'by' makes more than "
              + MOST
              + " groups. Group by a name with fewer values, or join rows with the dataset's 'key'.");
    }
  }

  /**
   * Each team owes every site, but a system's own names, such as a site's region, only describe it.
   */
  private static List<Map<String, String>> withOwnNames(
      List<Map<String, String>> groups, Values source, List<String> shared) {
    Predicate<String> decides = name -> source.role() == Role.SYSTEM && shared.contains(name);
    Map<Map<String, String>, Map<Map<String, String>, Map<String, String>>> own = new HashMap<>();
    for (List<String> values : source.combinations()) {
      Map<String, String> part = only(source, values, name -> !shared.contains(name));
      own.computeIfAbsent(plain(only(source, values, decides)), any -> new LinkedHashMap<>())
          .putIfAbsent(plain(part), part);
    }
    List<Map<String, String>> wider = new ArrayList<>();
    for (Map<String, String> group : groups) {
      Map<String, String> known = plain(group);
      known.keySet().removeIf(name -> !decides.test(name) || !source.names().contains(name));
      for (Map<String, String> part :
          own.getOrDefault(known, Map.of(Map.of(), Map.of())).values()) {
        Map<String, String> both = new HashMap<>(group);
        both.putAll(part);
        wider.add(both);
      }
      requireFew(wider.size());
    }
    return wider;
  }

  private static Map<String, String> only(
      Values source, List<String> values, Predicate<String> names) {
    Map<String, String> part = new HashMap<>();
    IntStream.range(0, values.size())
        .filter(i -> names.test(source.names().get(i)))
        .forEach(i -> part.put(source.names().get(i), values.get(i)));
    return part;
  }

  private static Map<String, String> plain(Map<String, String> group) {
    Map<String, String> plain = new HashMap<>(group);
    plain.replaceAll((name, value) -> RowKeys.plain(value));
    return plain;
  }
}
