package org.simaudit.data.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SelectionIndex;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Where;
import org.simaudit.data.internal.transform.SeriesAssembly;

/** Puts the answer to one query together from what its files gave. */
final class DatasetAssembly {
  private final DatasetQuery query;
  private final List<FileData> files;
  private final SecondRead second;
  private final List<JoinedRun> runs = new ArrayList<>();
  private final List<JoinedRun> excluded = new ArrayList<>();
  private final Map<String, SeriesInfo> catalog = new LinkedHashMap<>();
  private final Map<Selection, List<SeriesAssembly>> matches = new HashMap<>();

  DatasetAssembly(DatasetQuery query, List<FileData> files, SecondRead second) {
    this.second = second;
    this.query = query;
    this.files = files;
    Where where = new Where(query.where());
    JoinedRun.of(files).forEach(run -> (where.keeps(run.attributes()) ? runs : excluded).add(run));
    Map<String, Map<JoinedRun, FileData.Series>> byName = new LinkedHashMap<>();
    for (JoinedRun run : runs) {
      for (FileData.Series series : run.series()) {
        catalog.putIfAbsent(series.info().name(), series.info());
        byName.computeIfAbsent(series.info().name(), key -> new LinkedHashMap<>()).put(run, series);
      }
    }
    query.selections().forEach(selection -> matches.put(selection, new ArrayList<>()));
    SelectionIndex index = new SelectionIndex(query.selections());
    Map<Selection, List<String>> spellings = new HashMap<>();
    byName.forEach(
        (name, found) -> {
          for (Selection selection : index.matching(name)) {
            if (selection.series().isExact()) {
              spellings.computeIfAbsent(selection, key -> new ArrayList<>()).add(name);
            } else {
              add(selection, name, found);
            }
          }
        });
    spellings.forEach((selection, names) -> addSpellings(selection, names, byName));
  }

  /** Spellings are one series unless a run has two of them. Then only the exact one matches. */
  private void addSpellings(
      Selection selection,
      List<String> names,
      Map<String, Map<JoinedRun, FileData.Series>> byName) {
    String asked = selection.series().text();
    Map<JoinedRun, FileData.Series> merged = new LinkedHashMap<>();
    names.forEach(name -> merged.putAll(byName.get(name)));
    if (merged.size() == names.stream().mapToInt(name -> byName.get(name).size()).sum()) {
      add(selection, names.contains(asked) ? asked : names.get(0), merged);
    } else if (names.contains(asked)) {
      add(selection, asked, byName.get(asked));
    }
  }

  private void add(Selection selection, String name, Map<JoinedRun, FileData.Series> found) {
    Set<FileData.Content> contents =
        found.values().stream().map(FileData.Series::content).collect(Collectors.toSet());
    boolean onlyWords =
        contents.contains(FileData.Content.WORDS) && !contents.contains(FileData.Content.NUMBERS);
    boolean labels = selection.transform().takesLabels();
    if (onlyWords && selection.needsNumbers() && !selection.series().isExact()) {
      return;
    }
    Selection asRead = Demand.onFirstRead(selection, query);
    if (labels && found.values().stream().noneMatch(one -> one.reductions().containsKey(asRead))) {
      return;
    }
    SeriesAssembly answer =
        new SeriesAssembly(name, selection.series().match(name).orElseThrow(), selection.keep());
    for (JoinedRun run : runs) {
      FileData.Series series = found.get(run);
      if (series == null || !series.reductions().containsKey(asRead)) {
        answer.addAbsence(run.name());
      } else {
        answer.add(run.name(), series.info(), series.reductions().get(asRead));
        run.problemsOf(series, selection.needsNumbers()).forEach(answer::addProblem);
      }
    }
    answer
        .runLackingPoints()
        .flatMap(only -> found.keySet().stream().filter(run -> run.name().equals(only)).findFirst())
        .map(found::get)
        .filter(series -> series.form() != FileData.Form.SUMMARY)
        .ifPresent(series -> second.request(series, selection, answer));
    matches.get(selection).add(answer);
  }

  /** The answer, once the second read has delivered. */
  DatasetData toData() {
    Map<Selection, List<SeriesData>> series = new HashMap<>();
    matches.forEach(
        (selection, list) ->
            series.put(selection, list.stream().map(SeriesAssembly::toData).toList()));
    return new DatasetData(
        files.stream().map(FileData::info).toList(),
        runs.stream().map(JoinedRun::info).toList(),
        excluded.stream().map(JoinedRun::info).toList(),
        List.copyOf(catalog.values()),
        Collections.unmodifiableMap(series),
        files.stream().flatMap(file -> file.problems().stream()).toList());
  }
}
