package org.simaudit.data.internal.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.simaudit.data.internal.files.Source;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SelectionIndex;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.query.Where;
import org.simaudit.data.internal.transform.SeriesAssembly;

/**
 * The points to fetch for series that turned out to have a single run. Reading that run again is
 * cheaper than holding the points of all runs in case it does.
 */
final class SecondRead {
  private record Key(
      Source source, String run, String name, FileData.Form form, Selection selection) {
    Key(FileData.Series series, Selection selection) {
      this(series.source(), series.run(), series.info().name(), series.form(), selection);
    }
  }

  private final Map<Key, List<SeriesAssembly>> waiting = new HashMap<>();

  void request(FileData.Series series, Selection asked, SeriesAssembly answer) {
    String name = series.info().name();
    Transform named = asked.transformOf(name);
    Key key = new Key(series, new Selection(SeriesPattern.exact(name), named, Keep.POINTS));
    waiting.computeIfAbsent(key, any -> new ArrayList<>()).add(answer);
  }

  Map<Source, Demand> demands() {
    Map<Source, Demand> demands = new HashMap<>();
    for (List<Key> keys :
        waiting.keySet().stream().collect(Collectors.groupingBy(Key::source)).values()) {
      SelectionIndex wanted =
          new SelectionIndex(keys.stream().map(Key::selection).distinct().toList());
      Set<String> runs = keys.stream().map(Key::run).collect(Collectors.toSet());
      demands.put(
          keys.get(0).source, new Demand(wanted, Set.of(new Where(Map.of())), Optional.of(runs)));
    }
    return demands;
  }

  /** Points that do not give the summary of the first read are from a file that has changed. */
  void deliver(Collection<FileData> files) {
    for (FileData.Series series : files.stream().flatMap(FileData::series).toList()) {
      series
          .reductions()
          .forEach(
              (selection, reduction) ->
                  waiting
                      .getOrDefault(new Key(series, selection), new ArrayList<>())
                      .removeIf(answer -> answer.takePoints(reduction)));
    }
    String message = "The file changed while it was read. Audit again once it is written.";
    waiting.forEach(
        (key, left) ->
            left.forEach(
                answer ->
                    answer.addProblem(
                        new DataProblem(key.source.file(), 0, "file-changed", message))));
  }
}
