package org.simaudit.engine.internal.turing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.UndecidedException;

/** Runs read off at the same places, so that origin, length and rate of recording tell nothing. */
record CommonGrid(Scale axis, double[] at, double[][] values) {
  private static final int MOST_POINTS = 120;

  /** By the time since each run's start if the axes can be matched, and else by observation. */
  static CommonGrid of(List<Series> runs, Axis shown) {
    boolean timed =
        runs.stream().allMatch(run -> factor(run.axis(), shown).isPresent() && advances(run.at()));
    List<double[]> elapsed =
        runs.stream()
            .map(
                run ->
                    timed
                        ? elapsed(run, shown)
                        : IntStream.range(0, run.size()).asDoubleStream().toArray())
            .toList();
    double span = elapsed.stream().mapToDouble(at -> at[at.length - 1]).min().orElseThrow();
    long fewest =
        elapsed.stream()
            .mapToLong(at -> Arrays.stream(at).filter(place -> place <= span * (1 + 1e-9)).count())
            .min()
            .orElseThrow();
    int points = (int) Math.min(MOST_POINTS, fewest);
    if (points < 2) {
      throw new UndecidedException(
          "a run has too few values for a chart. Leave that run out, or give the sources a statistic.");
    }
    double[] at = IntStream.range(0, points).mapToDouble(i -> span * i / (points - 1)).toArray();
    double[][] values =
        IntStream.range(0, runs.size())
            .mapToObj(i -> read(elapsed.get(i), runs.get(i).values(), at))
            .toArray(double[][]::new);
    return timed
        ? new CommonGrid(Scale.number("Since the start", unit(shown)), at, values)
        : new CommonGrid(
            Scale.count("Observation"),
            Arrays.stream(at).map(place -> place + 1).toArray(),
            values);
  }

  // Interpolating would make the sparser side look smoother.
  private static double[] read(double[] from, double[] values, double[] at) {
    double[] read = new double[at.length];
    int last = 0;
    for (int i = 0; i < at.length; i++) {
      while (last + 1 < from.length && from[last + 1] <= at[i] + at[1] * 1e-6) {
        last++;
      }
      read[i] = values[last];
    }
    return read;
  }

  private static double[] elapsed(Series run, Axis shown) {
    double factor = factor(run.axis(), shown).orElseThrow();
    return Arrays.stream(run.at()).map(place -> (place - run.at()[0]) * factor).toArray();
  }

  private static boolean advances(double[] at) {
    return at[at.length - 1] > at[0]
        && IntStream.range(1, at.length).allMatch(i -> at[i] >= at[i - 1]);
  }

  private static Optional<Double> factor(Axis axis, Axis shown) {
    String own = AxisText.unit(axis);
    return axis.kind() == Axis.Kind.ROW || own.isEmpty() != unit(shown).isEmpty()
        ? Optional.empty()
        : Conversion.between(unit(shown), own).map(Conversion::scale);
  }

  private static String unit(Axis axis) {
    return axis.kind() == Axis.Kind.DATE ? "h" : axis.unit();
  }
}
