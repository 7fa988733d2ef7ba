package org.simaudit.engine.internal.draft;

import java.util.List;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;

/**
 * A series that could be compared, or a numbered family of them such as {@code service_{n}}.
 *
 * @param members the names of the series that it stands for
 */
public record CandidateSeries(
    String dataset, String name, String unit, Shape shape, List<String> members) {
  /**
   * How much data there is and where it lies, but nothing of its level.
   *
   * @param fewest the values in the shortest run
   * @param most the values in the longest run
   * @param start the first place on the axis
   * @param varies whether the values within some run differ
   */
  public record Shape(
      int runs,
      long fewest,
      long most,
      Axis axis,
      double start,
      double end,
      boolean varies,
      Course course) {
    public Shape(
        int runs, long fewest, long most, Axis axis, double start, double end, boolean varies) {
      this(runs, fewest, most, axis, start, end, varies, Course.NONE);
    }
  }

  static CandidateSeries of(String dataset, SeriesData series) {
    List<Summary> all = series.traces().stream().map(Trace::summary).toList();
    // An empty run will be made again, and must not decide how the others are compared.
    List<Summary> filled = all.stream().filter(run -> run.count() > 0).toList();
    List<Summary> runs = filled.isEmpty() ? all : filled;
    SeriesInfo info = series.traces().get(0).series();
    Shape shape =
        new Shape(
            runs.size(),
            runs.stream().mapToLong(Summary::count).min().orElseThrow(),
            runs.stream().mapToLong(Summary::count).max().orElseThrow(),
            info.axis(),
            runs.stream().mapToDouble(Summary::start).min().orElseThrow(),
            runs.stream().mapToDouble(Summary::end).max().orElseThrow(),
            runs.stream().anyMatch(run -> run.min() < run.max()));
    String unit = info.unit().isEmpty() ? NameParts.unitIn(series.name()) : info.unit();
    return new CandidateSeries(dataset, series.name(), unit, shape, List.of(series.name()));
  }

  CandidateSeries following(Course course) {
    return new CandidateSeries(
        dataset,
        name,
        unit,
        new Shape(
            shape.runs,
            shape.fewest,
            shape.most,
            shape.axis,
            shape.start,
            shape.end,
            shape.varies,
            course),
        members);
  }

  public boolean isFamily() {
    return members.size() > 1;
  }

  /** The name with its dataset, which tells it from a namesake in another. */
  public String qualified() {
    return name + "@" + dataset;
  }

  Stream<String> qualifiedMembers() {
    return members.stream().map(member -> member + "@" + dataset);
  }
}
