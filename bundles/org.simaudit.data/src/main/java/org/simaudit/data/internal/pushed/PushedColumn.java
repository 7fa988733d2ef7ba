package org.simaudit.data.internal.pushed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.ScalarTraces;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.transform.Chain;
import org.simaudit.data.internal.transform.Reduction;
import org.simaudit.data.internal.transform.RunEnd;
import org.simaudit.data.internal.transform.Subtrahend;

/** One pushed series across the runs of its dataset. */
final class PushedColumn {
  /** A run, and the latest time of any of its series. */
  static final class Run {
    private final String name;
    private final int slot;
    private double end = Double.NEGATIVE_INFINITY;

    Run(String name, int slot) {
      this.slot = slot;
      this.name = name;
    }

    int slot() {
      return slot;
    }

    String name() {
      return name;
    }

    double end() {
      return end;
    }
  }

  private static final RunEnd OF_SCALAR = new RunEnd(1, true);

  private final SeriesInfo info;
  private final BitSet present = new BitSet();
  private PushedSeries[] series = {};
  private double[] scalars = {};
  private boolean mixed;

  PushedColumn(SeriesInfo info) {
    this.info = info;
  }

  SeriesInfo info() {
    return info;
  }

  void add(Run run, PushedData.Observation seen) {
    mixed |= seen.kind().axis() != info.axis() || seen.kind().held() != info.held();
    if (run.slot >= series.length) {
      series = Arrays.copyOf(series, 2 * run.slot + 1);
      scalars = Arrays.copyOf(scalars, series.length);
    }
    if (isScalar()) {
      scalars[run.slot] = seen.value();
    } else {
      if (!present.get(run.slot)) {
        series[run.slot] = new PushedSeries(info);
      }
      series[run.slot].add(seen.time(), seen.value());
      run.end = Math.max(run.end, seen.time());
    }
    present.set(run.slot);
  }

  /** Returns whether no run has the series any more. */
  boolean remove(Run run) {
    if (present.get(run.slot)) {
      present.clear(run.slot);
      series[run.slot] = null;
    }
    return present.isEmpty();
  }

  void forgetBefore(double time) {
    if (!isScalar()) {
      present.stream().forEach(slot -> series[slot].forgetBefore(time));
    }
  }

  SeriesData answer(Selection asked, List<String> placeholders, List<Run> all, long audit) {
    Optional<String> obstacle = obstacle(asked.transform());
    Selection selection =
        present.cardinality() > 1 && asked.keep() == Keep.POINTS_IF_ONE_RUN
            ? new Selection(asked.series(), asked.transform(), Keep.SUMMARY)
            : asked;
    if (isScalar()
        && obstacle.isEmpty()
        && selection.keep() == Keep.SUMMARY
        && asked.transform().missing().isEmpty()) {
      double[] values = finiteScalars(all, selection.transform());
      if (values.length > 0) {
        List<Trace> compact = new ScalarTraces(i -> all.get(i).name, info, values);
        return new SeriesData(info.name(), placeholders, compact, List.of(), List.of(), List.of());
      }
    }
    List<Trace> traces = new ArrayList<>(all.size());
    List<Trace> partial = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    for (int i = 0; i < all.size() && obstacle.isEmpty(); i++) {
      Run run = all.get(i);
      if (!present.get(run.slot)) {
        absent.add(run.name);
      } else if (isScalar()) {
        traces.add(scalar(run, selection));
      } else {
        Reduction reduction = series[run.slot].reduce(selection, new RunEnd(run.end, true), audit);
        obstacle = reduction.obstacle();
        for (Reduction.Part part : reduction.parts()) {
          (part.partial() ? partial : traces).add(part.trace(run.name, info));
        }
      }
    }
    return new SeriesData(
        info.name(),
        placeholders,
        traces,
        absent,
        List.of(),
        obstacle.map(List::of).orElse(List.of()),
        partial);
  }

  /** The value of each run, or none if any run lacks a finite one. */
  private double[] finiteScalars(List<Run> all, Transform transform) {
    double[] values = new double[all.size()];
    for (int i = 0; i < values.length; i++) {
      int slot = all.get(i).slot;
      values[i] =
          present.get(slot) ? scalars[slot] * transform.scale() + transform.offset() : Double.NaN;
      if (!Double.isFinite(values[i])) {
        return new double[0];
      }
    }
    return values;
  }

  private Trace scalar(Run run, Selection selection) {

    Chain reducer = new Chain(selection, new PushedInput(info), name -> new Subtrahend());
    reducer.add(1, scalars[run.slot]);
    Reduction.Part part = reducer.finish(OF_SCALAR).parts().get(0);
    return new Trace(run.name, info, part.summary(), part.points());
  }

  private boolean isScalar() {
    return info.axis().kind() == Axis.Kind.ROW;
  }

  private Optional<String> obstacle(Transform transform) {
    if (mixed) {
      return Optional.of(
          "The series '"
              + info.name()
              + "' was pushed in different ways. Use just one of push, pushState and set for it.");
    }
    if (transform.derivation().isPresent()) {
      return Optional.of(
          "The attributes 'minus' and 'derive' need data from files. Push the derived values of '"
              + info.name()
              + "' instead.");
    }
    return isScalar() && transform.cuts()
        ? Optional.of(
            "The series '"
                + info.name()
                + "' is a single value of the whole run. Remove from, to, warmup and period, or push each observation.")
        : Optional.empty();
  }
}
