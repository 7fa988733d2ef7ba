package org.simaudit.engine.internal.align;

import org.simaudit.data.internal.query.Clock;
import org.simaudit.data.internal.query.Extents;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.UsualStep;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.technique.UndecidedException;

/**
 * One run as intervals, in the order of their starts.
 *
 * @param instants whether the values are a log's, a solver's or a state's. Each then lasts until
 *     the next, and a sum does not divide it.
 */
record IntervalSeries(
    double[] starts, double[] ends, double[] values, Extents extents, boolean instants) {
  /** The share of a step by which a logger's clock may be off. */
  private static final double JITTER = 0.02;

  /** An interval is not spread over one that is shorter by more than an hour in a day. */
  private static final double LONGER = 1.05;

  /** How the values within an interval become one. */
  enum Aggregate {
    SUM,
    MEAN,
    MIN,
    MAX
  }

  static IntervalSeries of(Trace run, boolean held) {
    Points points = RunStatistic.points(run);
    Extents extents =
        points
            .extents()
            .orElseGet(
                () ->
                    new Extents(
                        Clock.Mark.ASSUMED_START,
                        UsualStep.of(points.axis(), run.series().axis()),
                        new double[0],
                        new double[0]));
    boolean instants =
        extents.mark() == Clock.Mark.ASSUMED_START && (held || !extents.step().regular());
    int[] order = Extents.order(points.axis());
    double[] starts = RowKeys.pick(points.axis(), order);
    double[] ends = new double[starts.length];
    for (int i = 0; i < starts.length; i++) {
      double next = i + 1 < starts.length ? starts[i + 1] : Double.NaN;
      double last = held ? Math.max(starts[i], points.heldUntil()) : starts[i];
      ends[i] = !instants ? extents.endOf(starts[i], next) : Double.isNaN(next) ? last : next;
      if (Double.isNaN(ends[i]) || ends[i] > next + JITTER * (ends[i] - starts[i])) {
        throw unfit(run, starts[i], Double.isNaN(ends[i]) && starts.length == 1);
      }
    }
    return new IntervalSeries(
        starts, ends, RowKeys.pick(points.values(), order), extents, instants);
  }

  private static UndecidedException unfit(Trace run, double place, boolean alone) {
    return new UndecidedException(
        alone ? "unfit-option" : "overlapping-intervals",
        RunStatistic.inRun(run)
            + (alone
                    ? " has only the stamp %s, so its interval has no known length. Name its end with the dataset's 'until'."
                    : " has two values for the interval from %s. Remove one, split the rows with the dataset's 'run', or set its 'zone' if the clocks went back.")
                .formatted(AxisText.place(run.series().axis(), place)));
  }

  int size() {
    return starts.length;
  }

  /**
   * What the values give from one place to another; NaN unless they fill that. An interval that
   * reaches beyond it counts with its share.
   */
  double over(double from, double to, Aggregate how) {
    double filled = 0;
    double total = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double slack = to - from;
    for (int i = firstEndingAt(from); i < size() && starts[i] < to; i++) {
      double length = ends[i] - starts[i];
      double shared = Math.min(ends[i], to) - Math.max(starts[i], from);
      if (Double.isNaN(values[i]) || !instants && length > LONGER * (to - from)) {
        continue;
      }
      filled += shared;
      slack = Math.min(slack, length);
      total += values[i] * (how == Aggregate.MEAN ? shared : share(i, from, shared));
      if (shared > JITTER * Math.min(length, to - from) || instants && starts[i] >= from) {
        least = Math.min(least, values[i]);
        most = Math.max(most, values[i]);
      }
    }
    if (filled < to - from - Math.max(JITTER * slack, 1e-9 * (to - from))) {
      return Double.NaN;
    }
    return switch (how) {
      case SUM -> total;
      case MEAN -> total / filled;
      case MIN -> least;
      case MAX -> most;
    };
  }

  private double share(int row, double from, double shared) {
    return !instants ? shared / (ends[row] - starts[row]) : starts[row] >= from ? 1 : 0;
  }

  boolean covers(double place) {
    int row = firstEndingAt(Math.nextUp(place));
    return row < size() && starts[row] <= place;
  }

  private int firstEndingAt(double place) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ends[middle] < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The same, with only these rows. */
  IntervalSeries rows(int[] kept) {
    return new IntervalSeries(
        RowKeys.pick(starts, kept),
        RowKeys.pick(ends, kept),
        RowKeys.pick(values, kept),
        extents,
        instants);
  }

  /** A run with these intervals, and a value for each. */
  Trace into(Trace run, double[] amounts) {
    return run.withPoints(starts, amounts)
        .over(new Extents(Clock.Mark.START, extents.step(), starts, ends));
  }
}
