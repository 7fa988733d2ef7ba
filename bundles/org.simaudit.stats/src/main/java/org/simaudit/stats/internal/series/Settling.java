package org.simaudit.stats.internal.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.simaudit.stats.internal.Descriptive;

/**
 * Where runs settle, by the marginal standard error rule (White, 1997): the cut within the first
 * half of their average that minimises the variance of the rest over its count.
 *
 * @param curve the average of the runs, as far as the shortest goes
 * @param cut how many of its values are warm-up
 * @param drift the trend after the cut that is hardest to put down to chance
 * @param run the index of the run that has this trend, or -1 for the average
 * @param p the p-value of no trend, in the average or in any run
 */
public record Settling(double[] curve, int cut, Drift drift, int run, double p) {
  /** The fewest values of a run. */
  public static final int MIN_LENGTH = 20;

  /** The single runs' share of alpha. Their trends may cancel in the average. */
  private static final double SINGLE_SHARE = 0.1;

  private static final double LONG_MEMORY = 0.9;

  /** A model without noise nears its level for ever. This share of its range counts as arrival. */
  private static final double ARRIVED = 1e-6;

  /** Takes finite runs of at least {@link #MIN_LENGTH} values. */
  public static Settling of(List<double[]> runs, Runnable checkCancelled) {
    double[] curve = new double[runs.stream().mapToInt(run -> run.length).min().orElseThrow()];
    for (double[] run : runs) {
      Arrays.setAll(curve, i -> curve[i] + run[i] / runs.size());
    }
    int cut = mser(curve);
    Drift average = driftAfter(curve, cut);
    if (runs.size() == 1) {
      return new Settling(curve, cut, average, -1, average.p());
    }
    Settling worst =
        new Settling(curve, cut, average, -1, Math.min(1, average.p() / (1 - SINGLE_SHARE)));
    for (int i = 0; i < runs.size(); i++) {
      checkCancelled.run();
      Drift own = driftAfter(runs.get(i), cut);
      double p = own.p() * runs.size() / SINGLE_SHARE;
      worst = p < worst.p ? new Settling(curve, cut, own, i, p) : worst;
    }
    return worst;
  }

  /** The trend of the average after the cut. */
  public Drift ofAverage() {
    return run < 0 ? drift : driftAfter(curve, cut);
  }

  /** The mean after the cut. */
  public double level() {
    return Descriptive.mean(Arrays.copyOfRange(curve, cut, curve.length));
  }

  /** Whether the rule would have cut more if it could. */
  public boolean atLimit() {
    return cut == curve.length / 2 && !arrived(curve, cut);
  }

  /** Whether the average moves so slowly that a trend and chance look alike. */
  public boolean wanders() {
    return ofAverage().memory() > LONG_MEMORY;
  }

  private static int mser(double[] values) {
    double scale = Descriptive.scaleOf(values);
    double mean = 0;
    double squares = 0;
    double least = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int cut = values.length - 1; cut >= 0; cut--) {
      double count = values.length - cut;
      double value = values[cut] / scale;
      double step = value - mean;
      mean += step / count;
      squares += step * (value - mean);
      if (cut <= values.length / 2 && squares / (count * count) <= least) {
        least = squares / (count * count);
        best = cut;
      }
    }
    return best;
  }

  private static Drift driftAfter(double[] values, int cut) {
    return arrived(values, cut)
        ? new Drift(0, 0, 1, 0)
        : Drift.of(Arrays.copyOfRange(values, cut, values.length));
  }

  private static boolean arrived(double[] values, int cut) {
    return range(values, cut) <= ARRIVED * range(values, 0);
  }

  private static double range(double[] values, int from) {
    DoubleSummaryStatistics all = Arrays.stream(values, from, values.length).summaryStatistics();
    return all.getMax() / 2 - all.getMin() / 2;
  }
}
