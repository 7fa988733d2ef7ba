package org.simaudit.engine.internal.transform;

import java.util.Arrays;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Statistic;
import org.simaudit.stats.internal.Descriptive;

/**
 * Reduces a run to one number.
 *
 * @param linear whether a time-mean follows straight lines between the points, instead of steps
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
        };
    if (!Double.isFinite(value)) {
      throw undefined(trace);
    }
    return value;
  }

  /** Whether a run's last value counts until the window ends. */
  public boolean holdsLastValue() {
    return statistic.kind() == Statistic.Kind.TIME_MEAN && !linear;
  }

  /** The name of that many of its results, such as "means". */
  public String name(int count) {
    return switch (statistic.kind()) {
      case MIN -> count == 1 ? "minimum" : "minima";
      case MAX -> count == 1 ? "maximum" : "maxima";
      case LAST -> count == 1 ? "last value" : "last values";
      case SD -> count == 1 ? "standard deviation" : "standard deviations";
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
            + ". Check that the run has finished and recorded it, and that 'from', 'to' and 'warmup' leave some.");
  }

  public static String inRun(Trace trace) {
    return "the series '" + trace.series().name() + "' in run " + trace.run();
  }

  private double timeMean(Trace trace) {
    if (trace.series().axis().kind() == Axis.Kind.ROW && trace.summary().count() > 1) {
      throw new UndecidedException(
          "no-data",
          inRun(trace)
              + " has no time axis, so it has no time-mean. Name the axis with the dataset's 'time', or set statistic=\"mean\".");
    }
    return linear ? trace.summary().linearTimeMean() : trace.summary().timeMean();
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
          case TIME_MEAN -> "that takes recorded times that advance and never go back";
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
