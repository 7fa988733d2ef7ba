package org.simaudit.engine.internal.techniques.steady;

import java.util.Arrays;
import java.util.List;
import org.simaudit.data.Axis;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.series.Averages;
import org.simaudit.stats.internal.series.Settling;
import org.simaudit.stats.internal.series.Steps;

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

  /**
   * The course of some runs.
   *
   * @param subject whose they are, such as "model's 'wait'"
   */
  public static EnsembleMean of(
      List<Series> runs, String subject, boolean held, Runnable checkCancelled) {
    runs.forEach(run -> requireLength(run, subject));
    Axis axis = runs.get(0).axis();
    boolean timed = held && axis.kind() != Axis.Kind.ROW;
    double step =
        timed
            ? runs.stream()
                .mapToDouble(run -> GROUP * duration(run) / run.size())
                .max()
                .orElseThrow()
            : GROUP;
    List<double[]> means =
        runs.stream()
            .map(run -> timed ? byTime(run, step) : Averages.ofGroups(run.values(), GROUP))
            .toList();
    return new EnsembleMean(
        Settling.of(means, checkCancelled),
        step,
        timed,
        axis,
        runs.stream().map(Series::run).toList());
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

  private static void requireLength(Series run, String subject) {
    if (run.size() < GROUP * Settling.MIN_LENGTH) {
      throw new UndecidedException(
          "run '%s' has %s of the %s, and finding a warm-up takes %s. Record longer runs."
              .formatted(
                  run.run(),
                  Numbers.count(run.size(), "value"),
                  subject,
                  GROUP * Settling.MIN_LENGTH));
    }
  }

  private static double duration(Series run) {
    return Math.max(run.heldUntil(), run.at()[run.size() - 1]) - run.at()[0];
  }

  private static double[] byTime(Series run, double step) {
    if (!Steps.ascend(run.at()) || !(duration(run) > 0)) {
      throw new UndecidedException(
          "run '"
              + run.run()
              + "' has no axis of advancing times. Name it with the dataset's 'time'.");
    }
    int count = (int) Math.round(duration(run) / step);
    if (count < Settling.MIN_LENGTH) {
      throw new UndecidedException(
          "run '"
              + run.run()
              + "' is too short beside the others to find a common warm-up. Record runs of like length.");
    }
    double end = Math.max(run.heldUntil(), run.at()[run.size() - 1]);
    double[] means = Averages.overTime(run.at(), run.values(), end, false, count);
    // Weighing by time leaves rounding errors, which must not pass for the course of a constant.
    if (Arrays.stream(run.values()).allMatch(value -> value == run.values()[0])) {
      Arrays.fill(means, run.values()[0]);
    }
    return means;
  }
}
