package org.simaudit.data.internal.pushed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.transform.Chain;
import org.simaudit.data.internal.transform.Input;
import org.simaudit.data.internal.transform.Reduction;
import org.simaudit.data.internal.transform.RunEnd;
import org.simaudit.data.internal.transform.RunScope;
import org.simaudit.data.internal.transform.SeriesAssembly;

/** One pushed series across the runs of its dataset. */
final class PushedColumn implements Input {
  private final SeriesInfo info;
  private final BitSet present = new BitSet();
  private ChainCache[] series = {};
  private double[] scalars = {};
  private boolean mixed;

  PushedColumn(SeriesInfo info) {
    this.info = info;
  }

  @Override
  public SeriesInfo info() {
    return info;
  }

  @Override
  public String origin() {
    return "the pushed data";
  }

  @Override
  public boolean isScalar() {
    return info.axis().kind() == Axis.Kind.ROW;
  }

  void add(PushedRun run, PushedData.Observation seen) {
    mixed |= seen.kind().axis() != info.axis() || seen.kind().held() != info.held();
    if (run.slot >= series.length) {
      series = Arrays.copyOf(series, 2 * run.slot + 1);
      scalars = Arrays.copyOf(scalars, series.length);
    }
    if (isScalar()) {
      scalars[run.slot] = seen.value();
    } else {
      if (!present.get(run.slot)) {
        series[run.slot] = new ChainCache();
      }
      series[run.slot].points.add(seen.time(), seen.value());
      run.end = Math.max(run.end, seen.time());
    }
    present.set(run.slot);
  }

  /** Returns whether no run has the series any more. */
  boolean remove(PushedRun run) {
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

  /** Takes the series that the selection needs beside this one. */
  SeriesData answer(
      Selection asked,
      List<String> placeholders,
      List<PushedColumn> others,
      List<PushedRun> all,
      long audit) {
    Selection selection =
        present.cardinality() > 1 && asked.keep() == Keep.POINTS_IF_ONE_RUN
            ? new Selection(asked.series(), asked.transform(), Keep.SUMMARY)
            : asked;
    double[] quick = quickScalars(selection, all);
    if (quick.length > 0 && allFinite(quick)) {
      return SeriesAssembly.ofScalars(info, placeholders, i -> all.get(i).name, quick);
    }
    SeriesAssembly answer = new SeriesAssembly(info.name(), placeholders, selection.keep());
    Optional<Reduction> refusal =
        refusal().or(() -> others.stream().flatMap(other -> other.refusal().stream()).findFirst());
    for (int i = 0; i < all.size(); i++) {
      PushedRun run = all.get(i);
      if (quick.length > 0 && Double.isFinite(quick[i])) {
        answer.addScalar(run.name, info, quick[i]);
      } else if (present.get(run.slot)) {
        answer.add(
            run.name,
            info,
            refusal.orElseGet(
                () -> fed(run, selection, others, audit).finish(new RunEnd(run.end, true))));
      } else {
        answer.addAbsence(run.name);
      }
    }
    return answer.toData();
  }

  private Optional<Reduction> refusal() {
    return mixed
        ? Optional.of(
            Reduction.blocked(
                "The series '"
                    + info.name()
                    + "' was pushed in different ways. Use just one of push, pushState and set for it."))
        : Optional.empty();
  }

  /** The value of each run, or none if the selection needs a chain. */
  private double[] quickScalars(Selection selection, List<PushedRun> all) {
    Transform transform = selection.transform();
    boolean quick =
        isScalar() && !mixed && selection.keep() == Keep.SUMMARY && transform.onlyScales();
    double[] values = new double[quick ? all.size() : 0];
    for (int i = 0; i < values.length; i++) {
      int slot = all.get(i).slot;
      values[i] =
          present.get(slot) ? scalars[slot] * transform.scale() + transform.offset() : Double.NaN;
    }
    return values;
  }

  private static boolean allFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  private Chain fed(PushedRun run, Selection selection, List<PushedColumn> others, long audit) {
    if (others.isEmpty()
        && selection.transform().rule().formula().isEmpty()
        && selection.transform().rule().when().isEmpty()) {
      return buffer(run).fed(selection, this, audit);
    }
    RunScope scope = new RunScope(Map.of());
    others.forEach(other -> scope.series(other.info.name()).declare(other, 0));
    Chain chain = new Chain(selection, this, scope);
    Interleaving rows = new Interleaving();
    rows.add(buffer(run).sorted(), isScalar(), chain::add);
    for (PushedColumn other : others) {
      rows.add(other.buffer(run).sorted(), other.isScalar(), scope.series(other.info.name())::add);
    }
    rows.feed(selection.transform().firstStamp());
    return chain;
  }

  private ChainCache buffer(PushedRun run) {
    if (present.get(run.slot) && !isScalar()) {
      return series[run.slot];
    }
    ChainCache made = new ChainCache();
    if (present.get(run.slot)) {
      made.points.add(1, scalars[run.slot]);
    }
    return made;
  }
}
