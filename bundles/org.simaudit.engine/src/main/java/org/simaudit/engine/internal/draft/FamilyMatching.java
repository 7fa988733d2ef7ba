package org.simaudit.engine.internal.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Folds the matches of two numbered families into one match with a placeholder. */
final class FamilyMatching {
  private final Families system;
  private final Families model;
  private final Set<String> matched = new HashSet<>();

  private record Key(
      Families.Template system, Families.Template model, String technique, String doubt) {}

  FamilyMatching(List<CandidateSeries> measured, List<CandidateSeries> simulated) {
    system = new Families(measured);
    model = new Families(simulated);
  }

  List<SeriesMatch> fold(List<SeriesMatch> matches) {
    Map<Key, List<SeriesMatch>> groups = new LinkedHashMap<>();
    for (SeriesMatch match : matches) {
      matched.addAll(List.of(match.system().qualified(), match.model().qualified()));
      keys(match).forEach(key -> groups.computeIfAbsent(key, free -> new ArrayList<>()).add(match));
    }
    Map<SeriesMatch, SeriesMatch> folded = new HashMap<>();
    groups.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
        .filter(group -> group.getValue().size() > 1)
        .forEachOrdered(group -> fold(group.getKey(), group.getValue(), folded));
    Set<SeriesMatch> listed = Collections.newSetFromMap(new IdentityHashMap<>());
    return matches.stream()
        .map(match -> folded.getOrDefault(match, match))
        .filter(listed::add)
        .toList();
  }

  private static List<Key> keys(SeriesMatch match) {
    List<Key> keys = new ArrayList<>();
    Families.templates(match.system())
        .forEach(
            (measured, number) ->
                Families.templates(match.model())
                    .forEach(
                        (simulated, other) -> {
                          if (number.equals(other)) {
                            keys.add(
                                new Key(
                                    measured, simulated, match.fit().technique(), match.doubt()));
                          }
                        }));
    return keys;
  }

  private void fold(Key key, List<SeriesMatch> group, Map<SeriesMatch, SeriesMatch> folded) {
    Optional<CandidateSeries> measured =
        system.family(key.system).filter(family -> isFree(family, group));
    Optional<CandidateSeries> simulated =
        model.family(key.model).filter(family -> isFree(family, group));
    if (measured.isPresent()
        && simulated.isPresent()
        && group.stream().noneMatch(folded::containsKey)) {
      SeriesMatch family = SeriesMatch.of(measured.get(), simulated.get()).doubted(key.doubt);
      group.forEach(match -> folded.put(match, family));
    }
  }

  /** A member with no counterpart may stay: the audit then reports the difference in structure. */
  private boolean isFree(CandidateSeries family, List<SeriesMatch> group) {
    return family.qualifiedMembers().filter(matched::contains).count() == group.size();
  }
}
