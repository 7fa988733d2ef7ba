package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Clock;
import org.simaudit.data.internal.query.Extents;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.internal.align.IntervalSeries.Aggregate;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.NodeData.Counterparts;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;

/** Brings the sides onto the same intervals. Each value arrives at the start of its own. */
final class Intervals {
  private static final String AGGREGATE = "aggregate";

  private final SourceData fine;
  private final SourceData coarse;
  private final Aggregate how;
  private final List<Trace> fineRuns;
  private final List<Trace> coarseRuns;
  private final DoublePredicate group;
  private final List<List<PairRow>> leftOut = new ArrayList<>();
  private long offered;
  private long unfilled;
  private long pairs;

  private Intervals(SourceData fine, SourceData coarse, NodeData node) {
    group = node.options().calendar().orElse(any -> true);
    this.fine = fine;
    this.coarse = coarse;
    how = Aggregate.valueOf(fine.spec().options().get(AGGREGATE).strip().toUpperCase(Locale.ROOT));
    fineRuns = new ArrayList<>(fine.data().traces());
    coarseRuns = new ArrayList<>(coarse.data().traces());
  }

  /** The node with any aggregate taken, and without the intervals that it does not fill. */
  static NodeData of(NodeData node, Consumer<Alignment> record) {
    if (node.specs().stream().noneMatch(Intervals::aggregates)
        && node.series().stream().allMatch(side -> extents(side).isEmpty())) {
      return node;
    }
    requireCounterparts(node);
    NodeData aligned = node;
    for (int i = 0; i < node.counterparts().size(); i++) {
      Counterparts sides = aligned.counterparts().get(i);
      List<SourceData> both;
      if (aggregates(sides.system().spec())) {
        both = new Intervals(sides.system(), sides.model(), node).aggregate(record);
      } else if (aggregates(sides.model().spec())) {
        both = new Intervals(sides.model(), sides.system(), node).aggregate(record);
      } else {
        both =
            List.of(against(sides.system(), sides.model()), against(sides.model(), sides.system()));
      }
      aligned = aligned.with(both.get(0)).with(both.get(1));
    }
    return aligned;
  }

  private static boolean aggregates(SourceSpec source) {
    return source.options().containsKey(AGGREGATE);
  }

  private static Optional<Extents> extents(SourceData side) {
    return side.runs().get(0).extents();
  }

  private static void requireCounterparts(NodeData node) {
    for (SourceData source : node.series()) {
      if (aggregates(source.spec())
          && node.counterparts().stream().noneMatch(sides -> sides.both().contains(source))) {
        throw unfit(
            "the "
                + source.subject()
                + " has 'aggregate', but stands against no series. Remove it, or use 'period' and 'statistic'.");
      }
    }
  }

  private static UndecidedException unfit(String message) {
    return new UndecidedException("unfit-option", message);
  }

  /** A side as it meets another point by point, with no aggregate. */
  private static SourceData against(SourceData side, SourceData other) {
    Optional<Extents> extents = extents(side);
    if (extents.isEmpty() || side.reduced() || side.inPeriods()) {
      return side;
    }
    if (side.spec().derive().equals(Optional.of(SourceSpec.Derivation.INCREMENTS))) {
      return side.map(Intervals::withoutGaps);
    }
    boolean instants = other.runs().get(0).points().isPresent() && extents(other).isEmpty();
    return instants && extents.get().mark() == Clock.Mark.END ? side.map(Intervals::onEnds) : side;
  }

  private static Trace onEnds(Trace run) {
    return run.extents()
        .map(
            extents -> {
              Points points = run.points().orElseThrow();
              double[] ends =
                  Arrays.stream(points.axis()).map(at -> extents.endOf(at, Double.NaN)).toArray();
              Trace moved = run.withoutPoints().withPoints(ends, points.values());
              return points.labels() instanceof RowKeys keys ? keys.attachTo(moved) : moved;
            })
        .orElse(run);
  }

  /** Where a meter's record lacks readings, the amount is that of several steps, and no value. */
  private static Trace withoutGaps(Trace run) {
    return run.extents()
        .filter(extents -> extents.step().regular())
        .map(
            extents -> {
              Points points = run.points().orElseThrow();
              double[] at = points.axis();
              double[] values = new double[at.length];
              Arrays.setAll(
                  values,
                  i ->
                      extents.step().isGap(extents.endOf(at[i], Double.NaN) - at[i])
                          ? Double.NaN
                          : points.values()[i]);
              return RowKeys.withValues(run, values);
            })
        .orElse(run);
  }

  private List<SourceData> aggregate(Consumer<Alignment> record) {
    requireLikeAxes();
    RunMatch match = RunMatch.of(coarse, fine);
    int[][] partners =
        KeyJoin.applies(coarse, fine, false)
            ? KeyJoin.runs(coarse, fine)
            : Arrays.stream(match.partners())
                .mapToObj(place -> place < 0 ? new int[0] : new int[] {place})
                .toArray(int[][]::new);
    if (Arrays.stream(partners).allMatch(places -> places.length > 0)
        && Arrays.stream(partners).mapToInt(places -> places.length).sum() == fineRuns.size()
        && Arrays.stream(partners).flatMapToInt(Arrays::stream).distinct().count()
            == fineRuns.size()) {
      for (int run = 0; run < coarseRuns.size(); run++) {
        meet(new int[] {run}, partners[run]);
      }
    } else {
      meet(
          IntStream.range(0, coarseRuns.size()).toArray(),
          IntStream.range(0, fineRuns.size()).toArray());
    }
    if (pairs == 0) {
      throw new UndecidedException(
          "no-overlap",
          "the %s fills no interval of the %s: it covers %s, against %s. Check the spans, and that 'aggregate' is on the side with the shorter steps."
              .formatted(fine.subject(), coarse.subject(), span(fine), span(coarse)));
    }
    record.accept(
        Alignment.of(
            Alignment.Kind.INTERVALS,
            new Alignment.Coverage(offered, offered - unfilled, pairs, 0, unfilled),
            PairTable.joined(leftOut)));
    return List.of(fine.with(fineRuns), coarse.with(coarseRuns));
  }

  private static String span(SourceData side) {
    Trace run = side.runs().get(0);
    return run.summary().count() == 0
        ? "nothing"
        : AxisText.span(side.axis(), run.summary().start(), run.summary().end());
  }

  private void requireLikeAxes() {
    if (aggregates(coarse.spec())) {
      throw unfit("both sides have 'aggregate'. Keep it on the one with the shorter steps.");
    }
    if (coarse.inPeriods()) {
      throw unfit(
          "one side has 'aggregate' and the other 'period'. Give both the same 'period' and 'statistic'.");
    }
    if (fine.axis().kind() == Axis.Kind.ROW || fine.axis().kind() != coarse.axis().kind()) {
      throw new UndecidedException(
          "unlike-axes",
          "'aggregate' needs dates on both axes, or numbers on both. Name them with each dataset's 'time', or set 'start' on the one that counts from 0.");
    }
    AxisText.requireOneUnit(coarse.axis(), fine.axis());
  }

  /** An interval stays only if each of these runs fills it, so that all cover the same. */
  private void meet(int[] coarsePlaces, int[] finePlaces) {
    List<IntervalSeries> targets = Arrays.stream(coarsePlaces).mapToObj(this::target).toList();
    IntervalSeries all = targets.size() == 1 ? targets.get(0) : union(targets);
    boolean[] lacking = new boolean[all.size()];
    double[][] amounts = new double[finePlaces.length][all.size()];
    for (int run = 0; run < finePlaces.length; run++) {
      IntervalSeries parts = IntervalSeries.of(fineRuns.get(finePlaces[run]), fine.held());
      for (int i = 0; i < all.size(); i++) {
        amounts[run][i] = parts.over(all.starts()[i], all.ends()[i], how);
        lacking[i] |= Double.isNaN(amounts[run][i]) && !fine.omits(finePlaces[run]);
      }
    }
    int[] rows =
        IntStream.range(0, all.size())
            .filter(i -> !lacking[i] && !Double.isNaN(all.values()[i]))
            .toArray();
    IntervalSeries kept = all.rows(rows);
    pairs += rows.length;
    for (int run = 0; run < finePlaces.length; run++) {
      Trace whole = fineRuns.get(finePlaces[run]);
      if (fine.role() == Role.SYSTEM) {
        count(whole, IntervalSeries.of(whole, fine.held()), kept);
      }
      fineRuns.set(finePlaces[run], kept.into(whole, RowKeys.pick(amounts[run], rows)));
    }
    for (int run = 0; run < coarsePlaces.length; run++) {
      IntervalSeries own = targets.get(run);
      IntervalSeries left =
          own.rows(
              IntStream.range(0, own.size())
                  .filter(i -> Arrays.binarySearch(kept.starts(), own.starts()[i]) >= 0)
                  .toArray());
      if (coarse.role() == Role.SYSTEM) {
        count(coarseRuns.get(coarsePlaces[run]), own, left);
      }
      coarseRuns.set(
          coarsePlaces[run], left.into(coarseRuns.get(coarsePlaces[run]), left.values()));
    }
  }

  /** Counts the system's values in the node's part of the calendar, and lists those left out. */
  private void count(Trace run, IntervalSeries system, IntervalSeries kept) {
    double[] starts = system.starts();
    int[] own = IntStream.range(0, system.size()).filter(i -> group.test(starts[i])).toArray();
    int[] lost =
        Arrays.stream(own)
            .filter(i -> !kept.covers(starts[i] / 2 + system.ends()[i] / 2))
            .toArray();
    offered += Arrays.stream(own).filter(i -> !Double.isNaN(system.values()[i])).count();
    unfilled += Arrays.stream(lost).filter(i -> !Double.isNaN(system.values()[i])).count();
    boolean aggregated = fine.role() == Role.SYSTEM;
    String name = (aggregated ? fine : coarse).runs().size() > 1 ? run.run() : "";
    String why =
        aggregated
            ? "it is in no interval that both sides fill"
            : "the model does not fill its interval";
    Axis axis = run.series().axis();
    leftOut.add(
        PairTable.lazy(
            lost.length,
            i -> {
              double value = system.values()[lost[i]];
              return new PairRow(
                  name,
                  PairTable.stamp(axis, starts[lost[i]]),
                  value,
                  Double.NaN,
                  Double.isNaN(value) ? PairTable.reason(value, 0) : why);
            }));
  }

  private IntervalSeries target(int place) {
    IntervalSeries target = IntervalSeries.of(coarseRuns.get(place), false);
    if (target.instants()) {
      throw unfit(
          "the "
              + coarse.subject()
              + " has uneven stamps, so it has no intervals to aggregate onto. Name their ends with its dataset's 'until', or set its 'stamps'.");
    }
    return target;
  }

  /** The intervals that have a value in any run. */
  private IntervalSeries union(List<IntervalSeries> runs) {
    TreeMap<Double, Double> all = new TreeMap<>();
    boolean alike = true;
    for (IntervalSeries run : runs) {
      for (int i = 0; i < run.size(); i++) {
        if (!Double.isNaN(run.values()[i])) {
          alike &=
              all.merge(run.starts()[i], run.ends()[i], (first, next) -> first) == run.ends()[i];
        }
      }
    }
    double[] starts = all.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] ends = all.values().stream().mapToDouble(Double::doubleValue).toArray();
    if (!alike || IntStream.range(1, starts.length).anyMatch(i -> starts[i] < ends[i - 1])) {
      throw unfit(
          "the runs of the "
              + coarse.subject()
              + " have unlike intervals. Compare each alone, with the variable's 'by'.");
    }
    return new IntervalSeries(
        starts, ends, new double[starts.length], runs.get(0).extents(), false);
  }
}
