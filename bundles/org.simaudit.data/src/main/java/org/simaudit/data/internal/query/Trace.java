package org.simaudit.data.internal.query;

import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.unit.Conversion;

/**
 * One series of one run, or of one period of a run, after its transform.
 *
 * @param run the name of the run, with the label of any period
 * @param points empty if they were not asked for, or the file has only a summary
 * @param wholeRun the name of the run alone
 * @param periodStart where on the axis its period starts, if it is one
 */
public record Trace(
    String run,
    SeriesInfo series,
    Summary summary,
    Optional<Points> points,
    String wholeRun,
    OptionalDouble periodStart) {
  /** A whole run. */
  public Trace(String run, SeriesInfo series, Summary summary, Optional<Points> points) {
    this(run, series, summary, points, run, OptionalDouble.empty());
  }

  /** A whole run of these points, with NaN for a missing value. */
  public static Trace of(String run, SeriesInfo series, double[] axis, double[] values) {
    Summary none = Summary.of(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);
    return new Trace(run, series, none, Optional.empty()).withPoints(axis, values);
  }

  /**
   * The same trace with other points, and their summary. It stays diverged, since points do not
   * show that. Its last state is held as long as before, unless the new points end earlier.
   */
  public Trace withPoints(double[] axis, double[] values) {
    RunningSummary tally = new RunningSummary(true);
    double diverged = summary.divergedAt();
    double end = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < axis.length; i++) {
      tally.add(axis[i], values[i]);
      diverged = Double.isNaN(diverged) && Double.isInfinite(values[i]) ? axis[i] : diverged;
      end = Math.max(end, axis[i]);
    }
    double heldUntil =
        points.isPresent() && end >= summary.reached()
            ? Math.max(end, points.get().heldUntil())
            : end;
    RunningSummary.Context alone =
        new RunningSummary.Context(
            Optional.empty(), Optional.empty(), end, end, heldUntil, tally.isOrdered());
    return with(
        series,
        tally.summary(alone).divergingAt(diverged),
        tally.points(heldUntil).map(rows -> rows.over(extents())));
  }

  /** Present if its points are the starts of intervals. */
  public Optional<Extents> extents() {
    return points.flatMap(Points::extents);
  }

  /** The same points, as the starts of these intervals. */
  public Trace over(Extents intervals) {
    return with(series, summary, points.map(rows -> rows.over(Optional.of(intervals))));
  }

  public Trace withoutPoints() {
    return points.isEmpty() ? this : with(series, summary, Optional.empty());
  }

  /** The same trace with its values in another unit. */
  public Trace rescaled(Conversion by, String unit) {
    return with(
        new SeriesInfo(series.name(), unit, series.axis(), series.held()),
        summary.rescaled(by),
        points.map(
            own ->
                new Points(own.axis(), by.apply(own.values()), own.heldUntil(), own.labels())
                    .over(own.extents())));
  }

  /** The same trace on another axis, which runs the same way. */
  public Trace onAxis(Conversion by, Axis axis) {
    return new Trace(
        run,
        new SeriesInfo(series.name(), series.unit(), axis, series.held()),
        summary.onAxis(by),
        points.map(
            own ->
                new Points(
                    by.apply(own.axis()),
                    own.values(),
                    by.apply(own.heldUntil()),
                    own.labels(),
                    own.lines(),
                    own.extents().map(extents -> extents.onAxis(by)))),
        wholeRun,
        periodStart.stream().map(by::apply).findFirst());
  }

  private Trace with(SeriesInfo info, Summary figures, Optional<Points> rows) {
    return new Trace(run, info, figures, rows, wholeRun, periodStart);
  }
}
