package org.simaudit.engine.internal.transform;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.simaudit.data.Axis;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Statistic;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.series.Averages;
import org.simaudit.stats.internal.series.Steps;

/**
 * Cuts one run into batches that stand in for runs.
 *
 * @param side "system" or "model"
 */
public record Batches(Series series, RunStatistic reduction, String side) {
  public double[] cut(int count) {
    if (series.size() < count) {
      throw new UndecidedException(
          "the "
              + side
              + "'s run has "
              + Numbers.count(series.size(), "value")
              + ", too few for "
              + count
              + " batches. Record a longer run, or ask for fewer batches.");
    }
    Statistic statistic = reduction.statistic();
    return switch (statistic.kind()) {
      case MEAN -> byCount(count, Descriptive::mean);
      case TIME_MEAN -> byTime(count);
      case MEDIAN -> byCount(count, batch -> Descriptive.quantile(batch, 0.5));
      case PERCENTILE ->
          byCount(count, batch -> Descriptive.quantile(batch, statistic.percent() / 100));
      default ->
          throw new UndecidedException(
              "the "
                  + statistic
                  + " of a batch cannot stand for that of a whole run."
                  + " Use a mean, a median or a percentile, or make several runs.");
    };
  }

  private double[] byCount(int count, ToDoubleFunction<double[]> statistic) {
    int length = series.size() / count;
    int first = series.size() % count;
    double[] batches = new double[count];
    Arrays.setAll(
        batches,
        i ->
            statistic.applyAsDouble(
                Arrays.copyOfRange(series.values(), first + i * length, first + (i + 1) * length)));
    return batches;
  }

  private double[] byTime(int count) {
    double[] at = series.at();
    double end =
        reduction.linear() ? at[at.length - 1] : Math.max(series.heldUntil(), at[at.length - 1]);
    double width = (end - at[0]) / count;
    if (series.axis().kind() == Axis.Kind.ROW || !Steps.ascend(at) || !(width > 0)) {
      throw new UndecidedException(
          "the "
              + side
              + "'s run has no axis of advancing times to cut into batches."
              + " Name it with the dataset's 'time', or set statistic=\"mean\".");
    }
    return Averages.overTime(at, series.values(), end, reduction.linear(), count);
  }
}
