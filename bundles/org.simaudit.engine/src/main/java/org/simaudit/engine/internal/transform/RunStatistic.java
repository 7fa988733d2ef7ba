package org.simaudit.engine.internal.transform;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Extents;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.unit.Units;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Statistic;
import org.simaudit.stats.internal.Descriptive;

/**
 * Reduces a run to one number.
 *
 * @param linear whether a time-mean or an integral follows straight lines between the points,
 *     instead of steps
 */
public record RunStatistic(Statistic statistic, boolean linear) {
  /** The statistic of a run. It is finite: otherwise the node is undecided. */
  double of(Trace trace) {
    Summary summary = trace.summary();
    double value =
        switch (statistic.kind()) {
          case MEAN, VALUES -> summary.mean();
          case TIME_MEAN -> timeMean(trace);
          case MEDIAN -> quantile(trace, 0.5);
          case PERCENTILE -> quantile(trace, statistic.percent() / 100);
          case MIN -> summary.min();
          case MAX -> summary.max();
          case SUM -> summary.count() == 0 ? Double.NaN : summary.sum();
          case COUNT -> summary.count();
          case LAST -> summary.last();
          case SD -> summary.sd();
          case RISE -> summary.max() - summary.first();
          case TIME_OF_MAX -> timeOfMax(trace);
          case INTEGRAL -> integral(trace);
        };
    if (!Double.isFinite(value)) {
      throw undefined(trace);
    }
    return value;
  }

  /** Whether a run's last value counts until the window ends. */
  public boolean holdsLastValue() {
    return !linear
        && (statistic.kind() == Statistic.Kind.TIME_MEAN
            || statistic.kind() == Statistic.Kind.INTEGRAL);
  }

  /** The name of that many of its results, such as "means". */
  public String name(int count) {
    return switch (statistic.kind()) {
      case MIN -> count == 1 ? "minimum" : "minima";
      case MAX -> count == 1 ? "maximum" : "maxima";
      case LAST -> count == 1 ? "last value" : "last values";
      case SD -> count == 1 ? "standard deviation" : "standard deviations";
      case TIME_OF_MAX -> count == 1 ? "time of the maximum" : "times of the maxima";
      case PERCENTILE -> statistic.toString();
      default -> statistic + (count == 1 ? "" : "s");
    };
  }

  /** The observations of a run, gaps included. */
  public static Points points(Trace trace) {
    if (trace.summary().count() == 0) {
      throw noData(trace);
    }
    return trace
        .points()
        .orElseThrow(
            () ->
                new UndecidedException(
                    "no-data",
                    inRun(trace)
                        + " is recorded only as a summary, without its observations. Record it as a vector, or set statistic=\"mean\"."));
  }

  public static double[] finiteValues(Trace trace) {
    double[] values = points(trace).values();
    return values.length == trace.summary().count()
        ? values
        : Arrays.stream(values).filter(Double::isFinite).toArray();
  }

  static UndecidedException noData(Trace trace) {
    return new UndecidedException(
        "no-data",
        inRun(trace)
            + " has no data"
            + (trace.summary().missing() > 0 ? ", only missing values" : "")
            + ". Check that the run has finished and recorded it, and that 'when', 'from', 'to' and 'warmup' leave some.");
  }

  public static String inRun(Trace trace) {
    return "the series '" + trace.series().name() + "' in run " + trace.run();
  }

  /** The unit of its results for a series, or the empty string. */
  public String unit(String ofValues, Axis axis) {
    return switch (statistic.kind()) {
      case COUNT -> "";
      case TIME_OF_MAX -> timeUnit(axis);
      case INTEGRAL -> Units.times(ofValues, timeUnit(axis));
      default -> ofValues;
    };
  }

  public static String timeUnit(Axis axis) {
    return axis.kind() == Axis.Kind.DATE ? "s" : axis.unit();
  }

  private double timeMean(Trace trace) {
    if (trace.summary().count() > 1) {
      requireTimes(trace);
    }
    return linear ? trace.summary().linearTimeMean() : trace.summary().timeMean();
  }

  /** A date counts from the run's first value, since any share of the time since 1970 is huge. */
  private double timeOfMax(Trace trace) {
    requireTimes(trace);
    boolean dated = trace.series().axis().kind() == Axis.Kind.DATE;
    return trace.summary().maxAt()
        - trace.periodStart().orElse(dated ? trace.summary().start() : 0);
  }

  private double integral(Trace trace) {
    requireTimes(trace);
    Optional<Extents> intervals = trace.points().flatMap(Points::extents);
    if (intervals.isPresent() && trace.summary().count() > 0) {
      return sumOver(trace.points().get(), intervals.get());
    }
    Summary summary = trace.summary();
    double length = linear ? summary.linearTimeLength() : summary.timeLength();
    return length > 0 ? timeMean(trace) * length : Double.NaN;
  }

  /** Each value holds for just its own interval. */
  private static double sumOver(Points points, Extents intervals) {
    double[] at = points.axis();
    return IntStream.range(0, at.length)
        .filter(i -> Double.isFinite(points.values()[i]))
        .mapToDouble(
            i ->
                points.values()[i]
                    * (intervals.endOf(at[i], i + 1 < at.length ? at[i + 1] : Double.NaN) - at[i]))
        .sum();
  }

  private void requireTimes(Trace trace) {
    if (trace.series().axis().kind() == Axis.Kind.ROW) {
      throw new UndecidedException(
          "no-data",
          "%s has no time axis, so it has no %s. Name the axis with the dataset's 'time', or set statistic=\"%s\"."
              .formatted(
                  inRun(trace),
                  statistic,
                  switch (statistic.kind()) {
                    case TIME_OF_MAX -> "max";
                    case INTEGRAL -> "sum";
                    default -> "mean";
                  }));
    }
  }

  private static double quantile(Trace trace, double level) {
    return Descriptive.quantile(finiteValues(trace), level);
  }

  private UndecidedException undefined(Trace trace) {
    if (trace.summary().count() == 0) {
      return noData(trace);
    }
    String cause =
        switch (statistic.kind()) {
          case SD -> "that takes at least two observations";
          case TIME_MEAN, INTEGRAL -> "that takes recorded times that advance and never go back";
          default -> "the file does not give it, or the numbers are too large";
        };
    return new UndecidedException(
        "no-data",
        inRun(trace)
            + " has no "
            + statistic
            + ": "
            + cause
            + ". Check the data, or choose another statistic.");
  }
}
