package org.simaudit.data.internal.query;

import org.simaudit.data.internal.unit.Conversion;

/**
 * The figures of a trace that need no stored points. A figure that its count leaves undefined is
 * NaN, and so is one that the file does not give for a series that it holds only as a summary.
 *
 * @param count the finite observations
 * @param missing the gaps, NaNs and infinities
 * @param sd the sample standard deviation
 * @param timeMean the mean with each value held until the next, and the last until the trace's end
 * @param linearTimeMean the mean of the straight lines between the points
 * @param timeLength how much of the axis the time-mean stands for
 * @param linearTimeLength the same, for the mean of the straight lines
 * @param start the axis at the first observation
 * @param end the axis at the last observation
 * @param reached the furthest that the axis goes, even if the value there is missing
 * @param minAt the axis at the first minimum
 * @param maxAt the axis at the first maximum
 * @param step the smallest move of the axis from one row to the next, even if a value is missing
 * @param divergedAt the axis at the run's first infinity, or where spelled-out NaNs begin that last
 *     to its end; NaN if it has neither, and for the periods before that
 */
public record Summary(
    long count,
    long missing,
    double mean,
    double sd,
    double min,
    double max,
    double sum,
    double first,
    double last,
    double timeMean,
    double linearTimeMean,
    double timeLength,
    double linearTimeLength,
    double start,
    double end,
    double reached,
    double minAt,
    double maxAt,
    double step,
    double divergedAt) {
  /** A summary without the figures that depend on the order of the observations. */
  public static Summary of(long count, double mean, double sd, double min, double max, double sum) {
    double none = Double.NaN;
    return new Summary(
        count, 0, mean, sd, min, max, sum, none, none, none, none, none, none, none, none, none,
        none, none, none, none);
  }

  /** That of the converted values. */
  public Summary rescaled(Conversion by) {
    boolean flips = by.scale() < 0;
    return new Summary(
        count,
        missing,
        by.apply(mean),
        sd * Math.abs(by.scale()),
        by.apply(flips ? max : min),
        by.apply(flips ? min : max),
        sum * by.scale() + count * by.offset(),
        by.apply(first),
        by.apply(last),
        by.apply(timeMean),
        by.apply(linearTimeMean),
        timeLength,
        linearTimeLength,
        start,
        end,
        reached,
        flips ? maxAt : minAt,
        flips ? minAt : maxAt,
        step,
        divergedAt);
  }

  Summary onAxis(Conversion by) {
    return new Summary(
        count,
        missing,
        mean,
        sd,
        min,
        max,
        sum,
        first,
        last,
        timeMean,
        linearTimeMean,
        timeLength * by.scale(),
        linearTimeLength * by.scale(),
        by.apply(start),
        by.apply(end),
        by.apply(reached),
        by.apply(minAt),
        by.apply(maxAt),
        step * by.scale(),
        by.apply(divergedAt));
  }

  /** The same, of a run that diverged at this place. */
  public Summary divergingAt(double place) {
    return new Summary(
        count,
        missing,
        mean,
        sd,
        min,
        max,
        sum,
        first,
        last,
        timeMean,
        linearTimeMean,
        timeLength,
        linearTimeLength,
        start,
        end,
        reached,
        minAt,
        maxAt,
        step,
        place);
  }
}
