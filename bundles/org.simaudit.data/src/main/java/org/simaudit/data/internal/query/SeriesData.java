package org.simaudit.data.internal.query;

import java.util.List;

/**
 * One series across the runs of a dataset.
 *
 * @param name as the files spell it
 * @param placeholders the text that each placeholder of the pattern matched, in the pattern's order
 * @param traces in the order of the runs; a run that declares the series with no data has a trace
 *     with a count of 0
 * @param absentFrom the names of the runs that do not have the series
 * @param problems the unreadable cells of this series: with any, the traces are incomplete
 * @param obstacles why the transform cannot be applied, such as a period of time on an axis with no
 *     unit, each with the way out: with any, the traces are not to be used
 * @param partialPeriods the periods at either end of a run that are too small to be traces
 */
public record SeriesData(
    String name,
    List<String> placeholders,
    List<Trace> traces,
    List<String> absentFrom,
    List<DataProblem> problems,
    List<String> obstacles,
    List<Trace> partialPeriods,
    RowNotes notes) {
  /** The most problems that a series reports. */
  public static final int MAX_PROBLEMS = 10;

  public SeriesData {
    placeholders = List.copyOf(placeholders);
    traces = traces instanceof ScalarTraces ? traces : List.copyOf(traces);
    absentFrom = List.copyOf(absentFrom);
    problems = List.copyOf(problems);
    obstacles = List.copyOf(obstacles);
    partialPeriods = List.copyOf(partialPeriods);
  }

  /** A series with nothing to note of its rows. */
  public SeriesData(
      String name,
      List<String> placeholders,
      List<Trace> traces,
      List<String> absentFrom,
      List<DataProblem> problems,
      List<String> obstacles,
      List<Trace> partialPeriods) {
    this(
        name, placeholders, traces, absentFrom, problems, obstacles, partialPeriods, RowNotes.NONE);
  }

  /** A series with no partial periods. */
  public SeriesData(
      String name,
      List<String> placeholders,
      List<Trace> traces,
      List<String> absentFrom,
      List<DataProblem> problems,
      List<String> obstacles) {
    this(name, placeholders, traces, absentFrom, problems, obstacles, List.of());
  }

  /** The same series, with these traces in place of its own. */
  public SeriesData withTraces(List<Trace> others) {
    return new SeriesData(
        name, placeholders, others, absentFrom, problems, obstacles, partialPeriods, notes);
  }
}
