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
  private final Set<String> subtractedNames = new HashSet<>();
  private final Set<SeriesPattern> subtractedPatterns = new HashSet<>();
  private final Map<String, List<Selection>> known = new ConcurrentHashMap<>();

  private final Set<Selection> all;

  public SelectionIndex(Collection<Selection> selections) {
    all = new HashSet<>(selections);
    selections.forEach(this::add);
    selections.forEach(
        selection ->
            selection
                .transform()
                .minus()
                .map(Derivation.Minus::other)
                .ifPresent(this::addSubtracted));
  }

  public Set<Selection> all() {
    return all;
  }

  private void addSubtracted(SeriesPattern pattern) {
    if (pattern.isExact()) {
      subtractedNames.add(LooseName.of(pattern.text()));
    } else {
      subtractedPatterns.add(pattern);
    }
  }

  /** Whether a selection may subtract the series of this name. */
  public boolean subtracts(String name) {
    return !subtractedNames.isEmpty() && subtractedNames.contains(LooseName.of(name))
        || subtractedPatterns.stream().anyMatch(pattern -> pattern.match(name).isPresent());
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
    return matching(name).stream().anyMatch(one -> !one.transform().takesLabels())
        || subtracts(name);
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
