package org.simaudit.engine.internal.align;

import java.util.Arrays;
import java.util.List;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Statistic;
import org.simaudit.stats.internal.series.Averages;
import org.simaudit.stats.internal.series.Settling;

/**
 * How the runs of a source develop: means of five observations each or, for a held state, its means
 * over equal times that hold about five changes.
 *
 * @param step the observations, or the time, that one mean covers
 * @param timed whether the step is a time
 * @param names those of the runs
 */
public record EnsembleMean(
    Settling settling, double step, boolean timed, Axis axis, List<String> names) {
  private static final int GROUP = 5;

  /** The course of a side's observations. */
  public static EnsembleMean of(Side side, Runnable checkCancelled) {
    if (!(side instanceof SeriesSide series) || series.reduced()) {
      throw new UndecidedException(
          "this technique needs the "
              + Names.of(side.role())
              + "'s observations as they were recorded. Give a series, without a statistic.");
    }
    series.notes().missingValues();
    return of(series, series.held(), checkCancelled);
  }

  static EnsembleMean of(SeriesSide side, boolean held, Runnable checkCancelled) {
    List<Trace> runs = side.traces();
    runs.forEach(EnsembleMean::requireLength);
    Axis axis = runs.get(0).series().axis();
    boolean timed = held && axis.kind() != Axis.Kind.ROW;
    double step =
        timed
            ? runs.stream()
                .mapToDouble(run -> GROUP * duration(run) / run.summary().count())
                .max()
                .orElseThrow()
            : GROUP;
    List<double[]> means =
        runs.stream()
            .map(
                run ->
                    timed
                        ? byTime(side, run, step)
                        : Averages.ofGroups(RunStatistic.finiteValues(run), GROUP))
            .toList();
    return new EnsembleMean(
        Settling.of(means, checkCancelled),
        step,
        timed,
        axis,
        runs.stream().map(Trace::run).toList());
  }

  /** The warm-up: a count of observations, or a time from the first. */
  public double warmup() {
    return settling.cut() * step;
  }

  /** The unit of a timed step. */
  public String unit() {
    return AxisText.unit(axis);
  }

  /** The warm-up with its share of the shortest run, such as "200 observations (5%)". */
  public String warmupText() {
    String amount =
        timed
            ? Numbers.amount(warmup(), unit().isEmpty() ? "time units" : unit())
            : Numbers.count((long) warmup(), "observation");
    return amount + " (" + Numbers.percent((double) settling.cut() / settling.curve().length) + ")";
  }

  /** The trend after the warm-up, such as "still rises by 3 min". */
  public String trendText(String valueUnit) {
    double rise = settling.drift().rise();
    return (rise > 0 ? "still rises by " : "still falls by ")
        + Numbers.amount(Math.abs(rise), valueUnit)
        + (settling.run() < 0 ? "" : " in run '" + names.get(settling.run()) + "'");
  }

  private static void requireLength(Trace run) {
    RunStatistic.points(run);
    if (run.summary().count() < GROUP * Settling.MIN_LENGTH) {
      throw new UndecidedException(
          "run '"
              + run.run()
              + "' has "
              + Numbers.count(run.summary().count(), "value")
              + " of '"
              + run.series().name()
              + "', and finding a warm-up takes "
              + GROUP * Settling.MIN_LENGTH
              + ". Record longer runs.");
    }
  }

  private static double duration(Trace run) {
    return Math.max(RunStatistic.points(run).heldUntil(), run.summary().end())
        - run.summary().start();
  }

  private static double[] byTime(SeriesSide side, Trace run, double step) {
    Series series = side.observations(run);
    int count = (int) Math.round(duration(run) / step);
    if (step > 0 && count < Settling.MIN_LENGTH) {
      throw new UndecidedException(
          "run '"
              + run.run()
              + "' is too short beside the others to find a common warm-up. Record runs of like length.");
    }
    double[] means =
        new Batches(
                series,
                RunStatistic.points(run).heldUntil(),
                new RunStatistic(Statistic.of(Statistic.Kind.TIME_MEAN), false),
                Names.of(side.role()))
            .cut(Math.max(1, count));
    // Weighing by time leaves rounding errors, which must not pass for the course of a constant.
    if (run.summary().min() == run.summary().max()) {
      Arrays.fill(means, run.summary().min());
    }
    return means;
  }
}
