package org.simaudit.ui.internal.editor.datasets;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.engine.internal.read.Placeholders;

/**
 * What a dataset holds.
 *
 * @param series those that hold numbers, with the axis last
 * @param problems of whole files, then of single cells
 */
record DatasetContents(
    DatasetSettings reading,
    Listing listing,
    DatasetData data,
    List<Series> series,
    List<DataProblem> problems) {
  private static final Selection ALL =
      new Selection(SeriesPattern.all(), Transform.NONE, Keep.SUMMARY);

  /** A series with its observations in all runs taken together. */
  record Series(String name, String unit, long count, double mean) {
    static Series of(SeriesData data) {
      List<Summary> runs =
          data.traces().stream().map(Trace::summary).filter(run -> run.count() > 0).toList();
      long count = runs.stream().mapToLong(Summary::count).sum();
      double mean =
          runs.stream().mapToDouble(run -> run.mean() * ((double) run.count() / count)).sum();
      String unit =
          data.traces().stream().map(trace -> trace.series().unit()).findFirst().orElse("");
      return new Series(data.name(), unit, count, count == 0 ? Double.NaN : mean);
    }
  }

  static DatasetContents read(DatasetSettings reading, Listing listing, Runnable checkCancelled) {
    DatasetData data = reading.read(listing, listing.files(), ALL, checkCancelled);
    List<SeriesData> all = data.series().get(ALL);
    Stream<DataProblem> ofCells = all.stream().flatMap(series -> series.problems().stream());
    return new DatasetContents(
        reading,
        listing,
        data,
        all.stream().sorted(Comparator.comparing(DatasetContents::isAxis)).map(Series::of).toList(),
        Stream.concat(data.problems().stream(), ofCells).distinct().toList());
  }

  private static boolean isAxis(SeriesData series) {
    return series.traces().stream()
        .anyMatch(trace -> trace.series().axis().name().equals(series.name()));
  }

  /** Reads the points of a series from the files of the first run that has it. */
  Optional<Trace> firstTrace(String name, Runnable checkCancelled) {
    Selection points = new Selection(SeriesPattern.exact(name), Transform.NONE, Keep.POINTS);
    return first(data.series().get(ALL), name)
        .flatMap(
            summary ->
                first(
                        reading
                            .read(listing, filesOf(summary.run()), points, checkCancelled)
                            .series()
                            .get(points),
                        name)
                    .map(
                        trace ->
                            new Trace(
                                summary.run(), trace.series(), trace.summary(), trace.points())));
  }

  private List<Path> filesOf(String run) {
    return data.runs().stream()
        .filter(info -> info.name().equals(run))
        .flatMap(info -> info.files().stream())
        .toList();
  }

  private static Optional<Trace> first(List<SeriesData> series, String name) {
    return series.stream()
        .filter(found -> found.name().equals(name.strip()))
        .flatMap(found -> found.traces().stream())
        .findFirst();
  }

  /** The values that the files were read with for an option, each once. */
  List<String> detected(String option) {
    Stream<String> ofFiles =
        data.files().stream()
            .map(
                file ->
                    option.equals("format")
                        ? file.format()
                        : file.detected().getOrDefault(option, ""));
    // A format with a fixed axis has one without detecting it.
    Stream<String> axes =
        data.catalog().stream()
            .map(SeriesInfo::axis)
            .filter(axis -> option.equals("time") && axis.kind() != Axis.Kind.ROW)
            .map(Axis::name);
    return Stream.concat(ofFiles, axes).filter(value -> !value.isEmpty()).distinct().toList();
  }

  /** Names a mark that is too small to be seen in grey. */
  static String spelled(String value) {
    return switch (value) {
      case "," -> "comma";
      case ";" -> "semicolon";
      case "." -> "point";
      case " " -> "space";
      default -> value;
    };
  }

  /** With the words of the globs, which hold even before there are files. */
  List<String> columns() {
    return Stream.of(Placeholders.in(reading.files()), detected("time"), DataPeek.columns(data))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
