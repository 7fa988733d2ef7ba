package org.simaudit.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;

/** The runs of one source. */
record Runs(List<double[]> values) {
  private static final Map<Integer, double[]> ROW_NUMBERS = new ConcurrentHashMap<>();

  static Runs of(int count, IntFunction<double[]> run) {
    return new Runs(IntStream.range(0, count).mapToObj(run).toList());
  }

  static double[] take(DoubleSupplier observations, int length) {
    double[] run = new double[length];
    for (int i = 0; i < length; i++) {
      run[i] = observations.getAsDouble();
    }
    return run;
  }

  Runs shifted(double by) {
    return by == 0 ? this : stretched(1, by);
  }

  /** Each value times {@code factor}, plus {@code offset}. */
  Runs stretched(double factor, double offset) {
    return of(
        values.size(),
        index -> {
          double[] run = values.get(index).clone();
          for (int i = 0; i < run.length; i++) {
            run[i] = factor * run[i] + offset;
          }
          return run;
        });
  }

  /** The sum with runs of the same shape, value by value. */
  Runs plus(Runs other) {
    return of(
        values.size(),
        index -> {
          double[] run = values.get(index).clone();
          double[] added = other.values.get(index);
          for (int i = 0; i < run.length; i++) {
            run[i] += added[i];
          }
          return run;
        });
  }

  /** What the engine would read from one table a run, each with this column and no time. */
  SeriesData asRead(String name) {
    SeriesInfo info = new SeriesInfo(name, "", Axis.ROWS, false);
    List<Trace> traces = new ArrayList<>();
    for (double[] run : values) {
      double[] rows =
          ROW_NUMBERS.computeIfAbsent(
              run.length, n -> IntStream.rangeClosed(1, n).asDoubleStream().toArray());
      Points points = new Points(rows, run, run.length);
      traces.add(new Trace("run" + (traces.size() + 1), info, summary(run), Optional.of(points)));
    }
    return new SeriesData(name, List.of(), traces, List.of(), List.of(), List.of());
  }

  private static Summary summary(double[] run) {
    int n = run.length;
    double sum = 0;
    double min = run[0];
    double max = run[0];
    for (double value : run) {
      sum += value;
      min = value < min ? value : min;
      max = value > max ? value : max;
    }
    double mean = sum / n;
    double squares = 0;
    for (double value : run) {
      squares += (value - mean) * (value - mean);
    }
    double sd = Math.sqrt(squares / (n - 1));
    return new Summary(
        n,
        0,
        mean,
        sd,
        min,
        max,
        sum,
        run[0],
        run[n - 1],
        Double.NaN,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        1,
        n,
        n,
        Double.NaN,
        Double.NaN,
        1,
        Double.NaN);
  }
}
