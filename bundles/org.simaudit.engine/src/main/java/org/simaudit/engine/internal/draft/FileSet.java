package org.simaudit.engine.internal.draft;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.internal.text.Names;

/**
 * Files of one shape, which make one dataset.
 *
 * @param attributes those of the dataset that say which runs to keep and how to read them
 * @param ignored the axis, the settings of the runs and columns of text, whose agreement says
 *     nothing
 */
public record FileSet(
    String id,
    List<Path> files,
    List<FilePattern> patterns,
    Map<String, String> attributes,
    int runs,
    List<CandidateSeries> signals,
    List<String> ignored,
    List<DataProblem> problems) {
  private static final Selection EVERYTHING =
      new Selection(SeriesPattern.all(), Transform.NONE, Keep.SUMMARY);
  private static final Pattern COORDINATE =
      Pattern.compile("(?i)([xyzr]|position|distance|depth)( ?[(\\[].*)?");
  private static final Pattern RUN_COLUMN =
      Pattern.compile(
          "(run|rep|replication|repetition|replicate|trial|seed|randomseed)(id|no|nr|num|number|index)?");

  /** Files that are yet to be read, which is not needed if the series to compare are known. */
  public static FileSet unread(String id, List<Path> files, Map<String, String> options) {
    return new FileSet(id, files, List.of(), options, 0, List.of(), List.of(), List.of());
  }

  /** Reads the files as one dataset, whatever their shapes. */
  public FileSet read() {
    return of(id, files, patterns, attributes, summarise(files, attributes, Map.of(), () -> {}));
  }

  FileSet with(List<Path> all, List<FilePattern> globs, List<CandidateSeries> series) {
    return new FileSet(id, all, globs, attributes, runs, series, ignored, problems);
  }

  static DatasetData summarise(
      List<Path> files,
      Map<String, String> options,
      Map<String, String> where,
      Runnable checkCancelled) {
    DatasetQuery query = new DatasetQuery(files, options, where, Set.of(EVERYTHING));
    return DataReader.standard().read(List.of(query), checkCancelled).get(0);
  }

  static FileSet of(
      String id,
      List<Path> files,
      List<FilePattern> patterns,
      Map<String, String> attributes,
      DatasetData data) {
    Set<String> apart = new HashSet<>();
    data.catalog().forEach(series -> apart.add(series.axis().name()));
    data.runs().forEach(run -> apart.addAll(run.attributes().keySet()));
    List<CandidateSeries> signals =
        data.series().getOrDefault(EVERYTHING, List.of()).stream()
            .filter(
                series ->
                    !apart.contains(series.name())
                        && !numbersRuns(series.name())
                        && !series.traces().isEmpty())
            .map(series -> CandidateSeries.of(id, series))
            .toList();
    Set<String> taken = signals.stream().map(CandidateSeries::name).collect(Collectors.toSet());
    List<String> ignored =
        data.catalog().stream()
            .map(SeriesInfo::name)
            .filter(name -> !taken.contains(name))
            .toList();
    return new FileSet(
        id, files, patterns, attributes, data.runs().size(), signals, ignored, data.problems());
  }

  /**
   * The first column of a table with no axis, if it is named like a coordinate and rises like one.
   */
  static Optional<String> position(DatasetData data) {
    List<SeriesData> columns = data.series().getOrDefault(EVERYTHING, List.of());
    return columns.stream()
        .limit(columns.size() > 1 ? 1 : 0)
        .filter(
            column ->
                COORDINATE.matcher(column.name()).matches()
                    && column.traces().stream().allMatch(FileSet::rises))
        .map(SeriesData::name)
        .findFirst();
  }

  private static boolean rises(Trace trace) {
    Summary values = trace.summary();
    return trace.series().axis().kind() == Axis.Kind.ROW
        && values.min() < values.max()
        && values.first() == values.min()
        && values.last() == values.max();
  }

  static boolean numbersRuns(String column) {
    return RUN_COLUMN.matcher(String.join("", NameParts.split(column))).matches();
  }

  /** Such as {@code day-*.csv: 12 runs, 3 series}. */
  public String describe() {
    return Names.some(patterns.stream().map(FilePattern::names).toList())
        + ": "
        + runs
        + (runs == 1 ? " run, " : " runs, ")
        + signals.size()
        + " series";
  }
}
