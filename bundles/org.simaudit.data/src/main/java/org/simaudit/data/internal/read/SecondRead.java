package org.simaudit.data.internal.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.simaudit.data.internal.files.Source;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SelectionIndex;
import org.simaudit.data.internal.query.Where;
import org.simaudit.data.internal.transform.Reduction;

/**
 * The points to fetch for series that turned out to have a single run. Reading that run again is
 * cheaper than holding the points of all runs in case it does.
 */
final class SecondRead {
  private final Map<Source, Set<Selection>> selections = new HashMap<>();
  private final Map<Source, Set<String>> runs = new HashMap<>();

  void request(FileData.Series series, Selection selection) {
    selections.computeIfAbsent(series.source(), key -> new HashSet<>()).add(selection);
    runs.computeIfAbsent(series.source(), key -> new HashSet<>()).add(series.run());
  }

  Map<Source, Demand> demands() {
    Map<Source, Demand> demands = new HashMap<>();
    Set<Where> anyRun = Set.of(new Where(Map.of()));
    selections.forEach(
        (source, wanted) ->
            demands.put(
                source,
                new Demand(new SelectionIndex(wanted), anyRun, Optional.of(runs.get(source)))));
    return demands;
  }

  /** What the second read gave. */
  static final class Results {
    private record Key(
        Source source, String run, String name, FileData.Form form, Selection selection) {}

    private final Map<Key, List<Reduction.Part>> parts = new HashMap<>();

    Results(Map<Source, FileData> files) {
      files.values().stream()
          .flatMap(file -> file.runs().stream())
          .flatMap(run -> run.series().stream())
          .forEach(
              series ->
                  series
                      .reductions()
                      .forEach(
                          (selection, reduction) ->
                              parts.putIfAbsent(key(series, selection), reduction.parts())));
    }

    List<Reduction.Part> parts(FileData.Series series, Selection selection) {
      return parts.getOrDefault(key(series, selection), List.of());
    }

    private static Key key(FileData.Series series, Selection selection) {
      return new Key(series.source(), series.run(), series.info().name(), series.form(), selection);
    }
  }
}
