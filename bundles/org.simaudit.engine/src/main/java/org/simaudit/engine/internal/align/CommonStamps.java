package org.simaudit.engine.internal.align;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.text.Zones;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;
import org.simaudit.stats.internal.series.Steps;

/**
 * Sums the periods of both sides over the same stamps, where two records of one step have gaps. A
 * week that lacks two days would otherwise agree with a model that is two sevenths too low.
 */
final class CommonStamps {
  /** Matching stamps takes their points, which have to fit a small heap. */
  private static final long MOST_ROWS = 2_000_000;

  private static final double SAME_STEP = 0.01;

  private static final double HOUR = 3600;
  private static final double DAY = 24 * HOUR;

  private CommonStamps() {}

  /** The node with what one side lacks taken out of the other. */
  static NodeData of(NodeData node, Consumer<Alignment> record) {
    if (node.counterparts().stream().noneMatch(CommonStamps::haveGaps)) {
      return node;
    }
    NodeData whole = node.reread(CommonStamps::points).orElse(node);
    for (NodeData.Counterparts sides : whole.counterparts()) {
      if (haveGaps(sides) && areRecords(sides)) {
        whole = matched(whole, sides, record);
      }
    }
    return whole;
  }

  private static List<SourceRequest> points(NodeData node) {
    return node.counterparts().stream()
        .filter(CommonStamps::haveGaps)
        .flatMap(sides -> sides.both().stream())
        .flatMap(source -> source.origin().found().stream())
        .map(found -> found.again(UnaryOperator.identity(), Keep.POINTS))
        .toList();
  }

  /** Judges by the summaries alone. */
  private static boolean haveGaps(NodeData.Counterparts sides) {
    if (!isSummed(sides.system())
        || !isSummed(sides.model())
        || !sides.shareAxis()
        || !RunMatch.onOneGrid(sides.system(), sides.model())) {
      return false;
    }
    double step = step(sides.system());
    if (!(step > 0 && Math.abs(step(sides.model()) - step) <= SAME_STEP * step)) {
      return false;
    }
    Map<String, Long> fullest = new HashMap<>();
    List<Trace> periods = sides.both().stream().flatMap(side -> side.runs().stream()).toList();
    for (Trace period : periods) {
      Summary summary = period.summary();
      long places =
          summary.count() == 0 ? 0 : Math.round((summary.end() - summary.start()) / step) + 1;
      fullest.merge(RunMatch.start(period), places, Math::max);
    }
    long places = periods.stream().mapToLong(period -> fullest.get(RunMatch.start(period))).sum();
    long rows = sides.system().totals().count() + sides.model().totals().count();
    // A log of events fills few of the places that its resolution offers.
    if (rows >= places || 2 * rows < places || rows > MOST_ROWS && 100 * rows > 99 * places) {
      return false;
    }
    if (rows > MOST_ROWS) {
      throw new UndecidedException(
          "unpaired",
          "the periods have gaps, and above %s rows their sums cannot be taken over the same stamps. Narrow the sources with 'from' and 'to', or compare means."
              .formatted(MOST_ROWS));
    }
    return true;
  }

  private static boolean isSummed(SourceData side) {
    return side.inPeriods()
        && side.takes(Statistic.Kind.SUM)
        && side.spec().derive().filter(how -> how != SourceSpec.Derivation.INCREMENTS).isEmpty();
  }

  private static double step(SourceData side) {
    return side.runs().stream()
        .mapToDouble(run -> run.summary().step())
        .filter(Double::isFinite)
        .map(step -> step == DAY - HOUR && side.axis().kind() == Axis.Kind.DATE ? DAY : step)
        .min()
        .orElse(Double.NaN);
  }

  /** Both keep to their step but for gaps, and at least one has hardly any. */
  private static boolean areRecords(NodeData.Counterparts sides) {
    boolean anyRegular = false;
    for (SourceData side : sides.both()) {
      if (side.runs().stream().anyMatch(run -> run.points().isEmpty())) {
        return false;
      }
      String run = side.runs().get(0).wholeRun();
      Steps steps =
          Steps.of(
              side.runs().stream()
                  .filter(period -> period.wholeRun().equals(run))
                  .flatMapToDouble(period -> Arrays.stream(period.points().orElseThrow().axis()))
                  .toArray());
      if (!(steps.median() <= (1 + SAME_STEP) * step(side))) {
        return false;
      }
      anyRegular |= steps.regular();
    }
    return anyRegular;
  }

  private static NodeData matched(
      NodeData node, NodeData.Counterparts sides, Consumer<Alignment> record) {
    double step = step(sides.system());
    Map<String, BitSet> ours = stamps(sides.system(), step);
    Map<String, BitSet> theirs = stamps(sides.model(), step);
    SourceData system = sides.system().map(period -> masked(period, theirs, step));
    SourceData model = sides.model().map(period -> masked(period, ours, step));
    long offered = sides.system().totals().count();
    long kept = system.totals().count();
    long spare =
        (sides.model().totals().count() - model.totals().count())
            * system.runs().size()
            / model.runs().size();
    record.accept(
        Alignment.of(
            Alignment.Kind.STAMPS,
            new Alignment.Coverage(offered, kept, kept, offered - kept + spare, 0)));
    return node.with(system).with(model);
  }

  /** For each start of a period, the steps into it at which some run has a value. */
  private static Map<String, BitSet> stamps(SourceData side, double step) {
    Map<String, BitSet> stamps = new HashMap<>();
    for (Trace period : side.runs()) {
      BitSet seen = new BitSet();
      Points points = period.points().orElseThrow();
      for (int i = 0; i < points.axis().length; i++) {
        double start = points.axis()[i];
        // The increment across a gap in the readings stands for all its steps.
        double end = points.extents().map(own -> own.endOf(start, Double.NaN)).orElse(start);
        int slot = slot(period, i, step);
        seen.set(
            slot,
            slot + (int) Math.max(1, Math.round((end - start) / step)),
            Double.isFinite(points.values()[i]));
      }
      stamps.merge(
          RunMatch.start(period),
          seen,
          (all, more) -> {
            all.and(more);
            return all;
          });
    }
    return stamps;
  }

  private static Trace masked(Trace period, Map<String, BitSet> others, double step) {
    BitSet present = others.get(RunMatch.start(period));
    if (present == null || period.points().isEmpty()) {
      return period;
    }
    Points points = period.points().get();
    int[] kept =
        IntStream.range(0, points.axis().length)
            .filter(i -> present.get(slot(period, i, step)))
            .toArray();
    return period.withPoints(
        RowKeys.pick(points.axis(), kept), RowKeys.pick(points.values(), kept));
  }

  /** A daily value counts for its day, whatever the hour of its stamp. */
  private static int slot(Trace period, int row, double step) {
    double place = period.points().orElseThrow().axis()[row];
    double start = period.periodStart().orElseThrow();
    ZoneId zone = period.series().axis().zone();
    double since =
        step == DAY ? Zones.local(place, zone) - Zones.local(start, zone) : place - start;
    return (int) Math.max(0, Math.floor(since / step + SAME_STEP));
  }
}
