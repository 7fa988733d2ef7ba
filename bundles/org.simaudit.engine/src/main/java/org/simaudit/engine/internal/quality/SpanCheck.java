package org.simaudit.engine.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.align.Alignment;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.transform.AxisWindow;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic.Kind;
import org.simaudit.stats.internal.means.MeanComparisons;
import org.simaudit.stats.internal.series.Regularity;
import org.simaudit.stats.internal.series.SerialCorrelation;

/**
 * Judges again on what both sides cover, where runs are reduced over unlike spans. Short runs of a
 * steady model still pass, since what they lack is like the rest.
 */
final class SpanCheck {
  /** Runs that end by themselves, as when the last customer leaves, differ by about this share. */
  private static final double ALIKE = 0.05;

  private static final double CHANCE = 0.002;
  private static final double STANDARD_ERRORS = 4;

  /** The sides of one comparison, and the stretch that both cover. */
  private record Mismatch(
      NodeData.Counterparts sides, Span system, Span model, Span common, List<SourceData> longer) {}

  private SpanCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    for (NodeData.Counterparts sides : comparison.data().counterparts()) {
      if (countsFromItsStart(sides.system()) && countsFromItsStart(sides.model())) {
        checkStarts(sides, doubts);
      }
    }
    if (!comparison.passes()
        || comparison.pairsPoints()
        || comparison.data().options().commonSpan()
        || comparison.isAligned(Alignment.Kind.INTERVALS)) {
      return;
    }
    List<Mismatch> mismatches = mismatches(comparison.data());
    if (mismatches.isEmpty()
        || comparison.isAligned(Alignment.Kind.RUNS)
            && mismatches.get(0).sides().system().inPeriods()) {
      return;
    }
    NodeData given = comparison.data().reread(SpanCheck::loneRuns).orElse(comparison.data());
    Optional<NodeData> common =
        cut(given, mismatches(given)).or(() -> given.reread(SpanCheck::requests));
    for (Mismatch mismatch : mismatches(given)) {
      common.ifPresent(data -> judge(comparison, mismatch, data, doubts));
    }
  }

  /** Only its points show whether a lone run is steady. */
  private static List<SourceRequest> loneRuns(NodeData node) {
    return mismatches(node).stream()
        .flatMap(mismatch -> mismatch.longer().stream())
        .filter(
            source ->
                !dependsOnSpan(source)
                    && source.runs().size() == 1
                    && source.runs().get(0).points().isEmpty()
                    && source.totals().count() <= WildValueCheck.MOST_POINTS)
        .flatMap(source -> source.origin().found().stream())
        .map(found -> found.again(UnaryOperator.identity(), Keep.POINTS))
        .toList();
  }

  /** Points that are in memory need no second read. */
  private static Optional<NodeData> cut(NodeData node, List<Mismatch> mismatches) {
    NodeData cut = node;
    for (Mismatch mismatch : mismatches) {
      for (SourceData source : mismatch.longer()) {
        if (source.data().traces().stream().anyMatch(run -> run.points().isEmpty())) {
          return Optional.empty();
        }
        cut =
            cut.with(
                AxisWindow.of(
                    source,
                    run -> new double[] {mismatch.common().start(), mismatch.common().end()}));
      }
    }
    return Optional.of(cut);
  }

  private static void judge(
      Comparison comparison, Mismatch mismatch, NodeData common, Doubts doubts) {
    Axis axis = mismatch.sides().system().axis();
    String spans =
        "The system covers %s and the model %s"
            .formatted(
                AxisText.span(axis, mismatch.system().start(), mismatch.system().end()),
                AxisText.span(axis, mismatch.model().start(), mismatch.model().end()));
    boolean differs =
        mismatch.longer().stream()
            .anyMatch(
                whole ->
                    differs(
                        whole,
                        common.series().stream()
                            .filter(part -> part.index() == whole.index())
                            .findFirst()
                            .orElseThrow(),
                        mismatch.common()));
    if (!differs) {
      doubts.advise(
          Check.UNLIKE_SPANS, spans + ". What only one of them covers looks like the rest.");
      return;
    }
    Outcome again = comparison.judge().apply(common);
    String wayOut = " Simulate the span that was measured, or set span=\"common\" on the variable.";
    if (again.verdict() != Verdict.PASS) {
      doubts.withholdPass(
          Check.UNLIKE_SPANS,
          spans + ". On what both cover the variable " + Doubts.result(again) + "." + wayOut,
          narrow(mismatch));
    } else if (2 * mismatch.common().length() < mismatch.system().length()) {
      doubts.withholdPass(
          Check.COVERAGE,
          spans
              + ", which is too little for a pass, since the system is not the same throughout."
              + wayOut,
          narrow(mismatch));
    } else {
      doubts.advise(
          Check.UNLIKE_SPANS,
          spans + ". On what both cover the variable passes too.",
          narrow(mismatch));
    }
  }

  private static List<Mismatch> mismatches(NodeData node) {
    List<Mismatch> found = new ArrayList<>(0);
    for (NodeData.Counterparts sides : node.counterparts()) {
      if (sides.shareAxis() && !sides.system().singleValued() && !sides.model().singleValued()) {
        Span.of(sides.system())
            .flatMap(
                ours -> Span.of(sides.model()).flatMap(theirs -> mismatch(sides, ours, theirs)))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  private static Optional<Mismatch> mismatch(NodeData.Counterparts sides, Span system, Span model) {
    // A model that runs on adds only more of the same to a mean.
    boolean cutsModel = dependsOnSpan(sides.model());
    double from =
        Math.max(
            start(sides.model(), model, system),
            cutsModel ? start(sides.system(), system, model) : Double.NEGATIVE_INFINITY);
    double to =
        Math.min(
            end(sides.model(), model, system),
            cutsModel ? end(sides.system(), system, model) : Double.POSITIVE_INFINITY);
    List<SourceData> longer = new ArrayList<>(0);
    if (from > system.start() || to < system.end()) {
      longer.add(sides.system());
    }
    if (from > model.start() || to < model.end()) {
      longer.add(sides.model());
    }
    Span common =
        new Span(
            Math.max(from, Math.min(system.start(), model.start())),
            Math.min(to, Math.max(system.end(), model.end())),
            0);
    boolean overlap = Math.max(system.start(), model.start()) < Math.min(system.end(), model.end());
    return longer.isEmpty() || !overlap
        ? Optional.empty()
        : Optional.of(new Mismatch(sides, system, model, common, longer));
  }

  /** Where a side starts, if that is well after the other and not by the plan's own wish. */
  private static double start(SourceData side, Span own, Span other) {
    SourceSpec spec = side.spec();
    boolean meant =
        spec.warmup().automatic()
            || spec.warmup().count() > 0
            || isAt(spec.from(), side, own.start(), own);
    return !meant && isMuch(own.start() - other.start(), own, other)
        ? own.start()
        : Double.NEGATIVE_INFINITY;
  }

  private static double end(SourceData side, Span own, Span other) {
    boolean meant = isAt(side.spec().to(), side, own.end(), own);
    return !meant && isMuch(other.end() - own.end(), own, other)
        ? own.end()
        : Double.POSITIVE_INFINITY;
  }

  private static boolean isAt(OptionalDouble bound, SourceData side, double place, Span span) {
    return bound.isPresent()
        && Math.abs(
                conversion(side.axis(), side.origin().series().axis()).apply(bound.getAsDouble())
                    - place)
            <= Math.max(2 * span.slack(), ALIKE * span.length());
  }

  private static boolean isMuch(double lack, Span own, Span other) {
    return lack > Math.max(own.slack(), ALIKE * other.length());
  }

  private static boolean dependsOnSpan(SourceData source) {
    return !source.inPeriods()
        && Stream.of(
                Kind.MAX,
                Kind.MIN,
                Kind.SUM,
                Kind.COUNT,
                Kind.LAST,
                Kind.RISE,
                Kind.TIME_OF_MAX,
                Kind.INTEGRAL)
            .anyMatch(source::takes);
  }

  private static List<SourceRequest> requests(NodeData node) {
    List<SourceRequest> requests = new ArrayList<>();
    for (Mismatch mismatch : mismatches(node)) {
      for (SourceData source : mismatch.longer()) {
        double[] ends = ownBounds(source, mismatch.common());
        source
            .origin()
            .found()
            .ifPresent(found -> requests.add(found.again(own -> own.within(ends[0], ends[1]))));
      }
    }
    return requests;
  }

  /**
   * The common span in a source's own unit. A bound that cuts nothing is open, as periods start at
   * it.
   */
  private static double[] ownBounds(SourceData source, Span common) {
    Span own = Span.of(source).orElseThrow();
    Conversion back = conversion(source.origin().series().axis(), source.axis());
    return new double[] {
      common.start() > own.start() ? back.apply(common.start()) : Double.NEGATIVE_INFINITY,
      common.end() < own.end() ? back.apply(common.end()) : Double.POSITIVE_INFINITY
    };
  }

  private static Conversion conversion(Axis to, Axis from) {
    return to.unit().equals(from.unit())
        ? Conversion.NONE
        : Conversion.between(to.unit(), from.unit()).orElse(Conversion.NONE);
  }

  private static Remedy narrow(Mismatch mismatch) {
    Span common = mismatch.common();
    return new Remedy.SetAttributes(
        "Compare only what both cover, now "
            + AxisText.span(mismatch.sides().system().axis(), common.start(), common.end()),
        List.of(new Remedy.Assignment(Remedy.Target.VARIABLE, 0, "span", "common")));
  }

  /** Whether what lies outside the common span differs from the rest by more than chance. */
  private static boolean differs(SourceData whole, SourceData part, Span common) {
    if (dependsOnSpan(whole)) {
      return whole.runs().stream().anyMatch(run -> restsOnMore(whole, run.summary(), common));
    }
    if (whole.inPeriods()) {
      Map<Boolean, List<Double>> means =
          new HashMap<>(Map.of(true, new ArrayList<>(), false, new ArrayList<>()));
      double[] numbers = whole.numbers(true);
      IntStream.range(0, numbers.length)
          .filter(i -> Double.isFinite(numbers[i]))
          .forEach(
              i -> means.get(common.contains(whole.runs().get(i).summary().end())).add(numbers[i]));
      return MeanComparisons.welch(unboxed(means.get(true)), unboxed(means.get(false)))
          .filter(test -> test.p() < CHANCE)
          .isPresent();
    }
    if (part.totals().empty() > 0 || part.runs().size() != whole.runs().size()) {
      return true;
    }
    return whole.runs().size() > 1
        ? runsDiffer(whole, part)
        : runDiffers(whole, part.runs().get(0).summary());
  }

  /** An extreme rests on one place of a run, a rise on two, and the others on all. */
  private static boolean restsOnMore(SourceData source, Summary run, Span common) {
    return switch (source.statistic().statistic().kind()) {
      case MIN -> !common.contains(run.minAt());
      case MAX, TIME_OF_MAX -> !common.contains(run.maxAt());
      case RISE -> !common.contains(run.maxAt()) || !common.contains(run.start());
      default -> true;
    };
  }

  /** Among dates, the time of a maximum counts from a run's first value. */
  private static void checkStarts(NodeData.Counterparts sides, Doubts doubts) {
    List<Trace> ours = sides.system().runs();
    List<Trace> theirs = sides.model().runs();
    for (int i = 0; i < Math.max(ours.size(), theirs.size()); i++) {
      Summary a = ours.get(Math.min(i, ours.size() - 1)).summary();
      Summary b = theirs.get(Math.min(i, theirs.size() - 1)).summary();
      if (a.start() != b.start() && a.start() < b.end() && b.start() < a.end()) {
        Axis axis = sides.system().axis();
        doubts.withholdVerdict(
            Check.UNLIKE_SPANS,
            "The time of a maximum counts from the first value, which the system has at %s and the model at %s. Set 'from' on both to a time at which both have one."
                .formatted(AxisText.place(axis, a.start()), AxisText.place(axis, b.start())));
        return;
      }
    }
  }

  private static boolean countsFromItsStart(SourceData source) {
    return source.takes(Kind.TIME_OF_MAX)
        && source.axis().kind() == Axis.Kind.DATE
        && !source.inPeriods();
  }

  private static boolean runsDiffer(SourceData whole, SourceData part) {
    double[] all = whole.numbers(true);
    double[] some = part.numbers(true);
    boolean wider =
        IntStream.range(0, all.length)
            .allMatch(
                i ->
                    whole.runs().get(i).summary().sd()
                            > STANDARD_ERRORS * part.runs().get(i).summary().sd()
                        && part.runs().get(i).summary().count() >= 5);
    return wider || MeanComparisons.paired(all, some).filter(test -> test.p() < CHANCE).isPresent();
  }

  /** A lone run shows chance only through its own scatter, which its memory inflates. */
  private static boolean runDiffers(SourceData source, Summary part) {
    Trace run = source.runs().get(0);
    Summary whole = run.summary();
    double memory = 0;
    if (run.points().isPresent()) {
      double[] values = RunStatistic.finiteValues(run);
      if (Regularity.isSmooth(values) || Regularity.isCyclic(values)) {
        return true;
      }
      // Within the part, so that a step at its end is not taken for memory.
      double[] first = Arrays.copyOf(values, (int) part.count());
      memory =
          SerialCorrelation.of(first)
              .map(found -> Math.max(0, Math.min(0.99, found.estimate())))
              .orElse(0.0);
    }
    double between =
        Math.pow(whole.mean() - part.mean(), 2)
            * part.count()
            * whole.count()
            / Math.max(1, whole.count() - part.count());
    double within =
        Math.max(0, whole.sd() * whole.sd() * (whole.count() - 1) - between)
            / Math.max(1, whole.count() - 2);
    return between > STANDARD_ERRORS * STANDARD_ERRORS * within * (1 + memory) / (1 - memory)
        || part.count() >= 10
            && whole.sd() > STANDARD_ERRORS * part.sd() * Math.sqrt((1 + memory) / (1 - memory));
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
