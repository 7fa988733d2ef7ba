package org.simaudit.data.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.simaudit.data.internal.files.Source;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SelectionIndex;
import org.simaudit.data.internal.query.Where;

/**
 * All that is wanted of one file, by every query that names it.
 *
 * @param filters a run is wanted unless it fails them all
 * @param runs the names of the runs that are wanted; empty for all
 */
record Demand(SelectionIndex selections, Set<Where> filters, Optional<Set<String>> runs) {

  /** Files that the same queries name share one demand, so its index is built once. */
  static Map<Source, Demand> of(List<DatasetQuery> queries) {
    Map<Source, List<Integer>> askers = new LinkedHashMap<>();
    for (int i = 0; i < queries.size(); i++) {
      for (Source source : Source.of(queries.get(i))) {
        askers.computeIfAbsent(source, key -> new ArrayList<>()).add(i);
      }
    }
    Map<List<Integer>, Demand> shared = new HashMap<>();
    Map<Source, Demand> demands = new LinkedHashMap<>();
    askers.forEach(
        (source, indexes) ->
            demands.put(
                source,
                shared.computeIfAbsent(
                    indexes, key -> merge(key.stream().map(queries::get).toList()))));
    return demands;
  }

  private static Demand merge(List<DatasetQuery> queries) {
    Set<Selection> selections = new HashSet<>();
    queries.forEach(
        query ->
            query.selections().forEach(selection -> selections.add(onFirstRead(selection, query))));
    Set<Where> filters =
        queries.stream().map(query -> new Where(query.where())).collect(Collectors.toSet());
    return new Demand(new SelectionIndex(selections), filters, Optional.empty());
  }

  /** Several files seldom hold just one run, so their points are left to a {@link SecondRead}. */
  static Selection onFirstRead(Selection selection, DatasetQuery query) {
    return selection.keep() == Keep.POINTS_IF_ONE_RUN && query.files().size() > 1
        ? new Selection(selection.series(), selection.transform(), Keep.SUMMARY)
        : selection;
  }

  boolean wantsRun(String name, Map<String, String> attributesSoFar) {
    return (runs.isEmpty() || runs.get().contains(name))
        && filters.stream().anyMatch(where -> where.mayKeep(attributesSoFar));
  }

  boolean wantsAttribute(String name) {
    return filters.stream().anyMatch(where -> where.conditions().containsKey(name));
  }
}
