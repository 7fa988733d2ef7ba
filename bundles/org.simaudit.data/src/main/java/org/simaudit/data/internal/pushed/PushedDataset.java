package org.simaudit.data.internal.pushed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.NaturalOrder;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;

/** The runs and series that were pushed into one dataset. */
final class PushedDataset {
  private record Matched(PushedColumn column, List<String> placeholders) {}

  private final Map<String, PushedRun> runs = new HashMap<>();
  private final BitSet slots = new BitSet();
  private final Map<String, PushedColumn> columns = new LinkedHashMap<>();
  private final Map<SeriesPattern, List<Matched>> matches = new HashMap<>();

  void add(PushedData.Observation seen) {
    PushedColumn column = columns.get(seen.series());
    if (column == null) {
      column =
          new PushedColumn(
              new SeriesInfo(seen.series(), "", seen.kind().axis(), seen.kind().held()));
      columns.put(seen.series(), column);
      matches.clear();
    }
    column.add(runs.computeIfAbsent(seen.run(), this::open), seen);
  }

  private PushedRun open(String name) {
    int slot = slots.nextClearBit(0);
    slots.set(slot);
    return new PushedRun(name, slot);
  }

  void remove(String name) {
    PushedRun run = runs.remove(name);
    if (run == null) {
      return;
    }
    slots.clear(run.slot);
    if (columns.values().removeIf(column -> column.remove(run))) {
      matches.clear();
    }
  }

  DatasetData answer(DatasetQuery query, long audit, Runnable checkCancelled) {
    List<PushedRun> ordered =
        runs.values().stream()
            .sorted(Comparator.comparing(run -> run.name, NaturalOrder.INSTANCE))
            .toList();
    List<RunInfo> infos =
        ordered.stream().map(run -> new RunInfo(run.name, List.of(), Map.of(), run.name)).toList();
    if (!query.where().isEmpty()) {
      return new DatasetData(List.of(), List.of(), infos, List.of(), Map.of(), List.of());
    }
    Map<Selection, List<SeriesData>> series = new LinkedHashMap<>(2 * query.selections().size());
    for (Selection selection : query.selections()) {
      checkCancelled.run();
      List<SeriesData> found = new ArrayList<>(1);
      for (Matched match : matching(selection.series())) {
        if (!selection.transform().takesLabels()) {
          List<PushedColumn> others = operands(selection, match);
          found.add(match.column().answer(selection, match.placeholders(), others, ordered, audit));
        }
      }
      series.put(selection, found);
    }
    return new DatasetData(
        List.of(),
        infos,
        List.of(),
        columns.values().stream().map(PushedColumn::info).toList(),
        series,
        List.of());
  }

  /** A series that no selection wants keeps a window's worth, for a plan that may come. */
  void keepOnly(Iterable<Selection> selections, double window) {
    Map<PushedColumn, Double> needed = new HashMap<>();
    double unwanted = runs.values().stream().mapToDouble(run -> run.end).max().orElse(0) - window;
    for (Selection selection : selections) {
      double from = selection.transform().firstStamp();
      for (Matched match : matching(selection.series())) {
        needed.merge(match.column(), from, Math::min);
        operands(selection, match).forEach(other -> needed.merge(other, from, Math::min));
      }
      unwanted = Double.isFinite(from) ? Math.min(unwanted, from) : unwanted;
    }
    for (PushedColumn column : columns.values()) {
      column.forgetBefore(needed.getOrDefault(column, unwanted));
    }
  }

  private List<PushedColumn> operands(Selection selection, Matched match) {
    List<SeriesPattern> names = selection.operands();
    return names.isEmpty()
        ? List.of()
        : names.stream()
            .map(name -> selection.series().fill(name.text(), match.column().info().name()))
            .filter(columns::containsKey)
            .map(columns::get)
            .distinct()
            .toList();
  }

  private List<Matched> matching(SeriesPattern pattern) {
    return matches.computeIfAbsent(pattern, this::search);
  }

  private List<Matched> search(SeriesPattern pattern) {
    if (pattern.isExact() && columns.containsKey(pattern.text())) {
      return List.of(new Matched(columns.get(pattern.text()), List.of()));
    }
    List<Matched> found = new ArrayList<>();
    columns.forEach(
        (name, column) -> {
          if (!pattern.isExact() && name.startsWith(pattern.prefix())) {
            pattern.match(name).ifPresent(values -> found.add(new Matched(column, values)));
          }
        });
    return found;
  }
}
