package org.simaudit.data.internal.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the selections that match a name without trying them all, by the literal text at both ends
 * of their patterns.
 */
public final class SelectionIndex {
  private final Map<String, List<Selection>> exact = new HashMap<>();
  private final Map<String, Map<String, List<Selection>>> byPrefixAndSuffix = new HashMap<>();
  private final TreeSet<Integer> prefixLengths = new TreeSet<>();
  private final TreeSet<Integer> suffixLengths = new TreeSet<>();
  private final Map<String, List<Boolean>> namedOperands = new HashMap<>();
  private final List<Map.Entry<SeriesPattern, Boolean>> patternOperands = new ArrayList<>();
  private final Map<String, List<Selection>> known = new ConcurrentHashMap<>();

  private final Set<Selection> all;

  public SelectionIndex(Collection<Selection> selections) {
    all = new HashSet<>(selections);
    selections.forEach(this::add);
    all.forEach(this::addOperands);
  }

  public Set<Selection> all() {
    return all;
  }

  /** Notes of each whether many series that match the selection share it. */
  private void addOperands(Selection selection) {
    for (SeriesPattern operand : selection.operands()) {
      boolean shared = operand.placeholders().size() < selection.series().placeholders().size();
      if (operand.isExact()) {
        namedOperands
            .computeIfAbsent(LooseName.of(operand.text()), key -> new ArrayList<>())
            .add(shared);
      } else {
        patternOperands.add(Map.entry(operand, shared));
      }
    }
  }

  /**
   * How many expressions of one run may name this series beside their own.
   *
   * @param many what one counts for that serves any number of series
   */
  public int usersOf(String name, int many) {
    if (namedOperands.isEmpty() && patternOperands.isEmpty()) {
      return 0;
    }
    List<Boolean> uses = new ArrayList<>(namedOperands.getOrDefault(LooseName.of(name), List.of()));
    patternOperands.stream()
        .filter(use -> use.getKey().match(name).isPresent())
        .forEach(use -> uses.add(use.getValue()));
    return uses.contains(true) ? Math.max(many, uses.size()) : uses.size();
  }

  /** Whether a selection may need the series of this name beside its own. */
  public boolean isOperand(String name) {
    return usersOf(name, 1) > 0;
  }

  private void add(Selection selection) {
    SeriesPattern pattern = selection.series();
    if (pattern.isExact()) {
      exact.computeIfAbsent(LooseName.of(pattern.text()), key -> new ArrayList<>()).add(selection);
      return;
    }
    prefixLengths.add(pattern.prefix().length());
    suffixLengths.add(pattern.suffix().length());
    byPrefixAndSuffix
        .computeIfAbsent(pattern.prefix(), key -> new HashMap<>())
        .computeIfAbsent(pattern.suffix(), key -> new ArrayList<>())
        .add(selection);
  }

  /** Whether the numbers in the series of this name may be needed. */
  public boolean needsNumbers(String name) {
    return matching(name).stream().anyMatch(Selection::needsNumbers) || isOperand(name);
  }

  /** The selections of a name that has no padding. */
  public List<Selection> matching(String name) {
    return known.computeIfAbsent(name, this::search);
  }

  private List<Selection> search(String name) {
    List<Selection> found = new ArrayList<>(exact.getOrDefault(LooseName.of(name), List.of()));
    for (int prefix : prefixLengths.headSet(name.length(), true)) {
      Map<String, List<Selection>> bySuffix = byPrefixAndSuffix.get(name.substring(0, prefix));
      if (bySuffix != null) {
        for (int suffix : suffixLengths.headSet(name.length() - prefix, true)) {
          bySuffix.getOrDefault(name.substring(name.length() - suffix), List.of()).stream()
              .filter(selection -> selection.series().match(name).isPresent())
              .forEach(found::add);
        }
      }
    }
    return List.copyOf(found);
  }
}
