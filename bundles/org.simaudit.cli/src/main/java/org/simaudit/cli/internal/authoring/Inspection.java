package org.simaudit.cli.internal.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.simaudit.cli.internal.call.DatasetOptions;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.model.internal.Spelling;

/**
 * What one data file holds, as an audit would read it.
 *
 * @param text the names of the columns that hold words and no number
 */
record Inspection(FileInfo file, List<Run> runs, List<String> text, List<DataProblem> problems) {
  static final Selection EVERYTHING = summaryOf(SeriesPattern.all());

  record Run(RunInfo info, List<Trace> series) {}

  /** Reads the named series, or all if none is named. */
  static Inspection of(Path file, List<String> names, DatasetOptions options) {
    List<Selection> selections =
        names.isEmpty()
            ? List.of(EVERYTHING)
            : names.stream()
                .map(SeriesPattern::exact)
                .map(Inspection::summaryOf)
                .distinct()
                .toList();
    DatasetData data =
        DataReader.standard()
            .read(List.of(options.query(List.of(file), Set.copyOf(selections))), () -> {})
            .get(0);
    Set<DataProblem> problems = new LinkedHashSet<>(data.problems());
    List<SeriesData> numeric = new ArrayList<>();
    for (Selection selection : selections) {
      List<SeriesData> found = data.series().getOrDefault(selection, List.of());
      if (found.isEmpty() && !names.isEmpty() && data.problems().isEmpty()) {
        problems.add(unknown(file, selection.series().text(), data));
      }
      numeric.addAll(found);
    }
    numeric.forEach(series -> problems.addAll(series.problems()));
    FileInfo info =
        data.files().isEmpty() ? new FileInfo(file, "", Map.of(), List.of()) : data.files().get(0);
    List<String> text =
        names.isEmpty() && data.problems().isEmpty() ? text(data, numeric) : List.of();
    return new Inspection(info, runs(data, numeric), text, List.copyOf(problems));
  }

  /** The reader lists a column of words, but leaves it out of a request for every series. */
  private static List<String> text(DatasetData data, List<SeriesData> numeric) {
    Set<String> read = numeric.stream().map(SeriesData::name).collect(Collectors.toSet());
    return data.catalog().stream()
        .map(SeriesInfo::name)
        .filter(name -> !read.contains(name))
        .toList();
  }

  private static Selection summaryOf(SeriesPattern pattern) {
    return new Selection(pattern, Transform.NONE, Keep.SUMMARY);
  }

  private static List<Run> runs(DatasetData data, List<SeriesData> series) {
    Map<String, List<Trace>> byRun =
        series.stream()
            .flatMap(one -> one.traces().stream())
            .collect(Collectors.groupingBy(Trace::run));
    return data.runs().stream()
        .map(run -> new Run(run, byRun.getOrDefault(run.name(), List.of())))
        .toList();
  }

  private static DataProblem unknown(Path file, String name, DatasetData data) {
    List<String> known = data.catalog().stream().map(SeriesInfo::name).toList();
    String wayOut = Spelling.suggestion(name, known);
    if (wayOut.isEmpty()) {
      wayOut = " The file has " + (known.isEmpty() ? "none" : Names.some(known)) + ".";
    }
    return new DataProblem(
        file, 0, "unknown-series", "There is no series '" + name + "'." + wayOut);
  }
}
