package org.simaudit.engine.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.align.Alignment;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.internal.transform.Totals;
import org.simaudit.model.Role;
import org.simaudit.model.Statistic.Kind;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.distributions.Outliers;

/** Judges again without a wild run or value, whose scatter can hide any difference. */
final class WildValueCheck {
  /** A source without its wild values, the furthest of them, and one in words. */
  private record Tamed(SourceData rest, double value, String example) {}

  private static final int FEW = 8;

  /** As many as fit a small heap. */
  static final long MOST_POINTS = 1_000_000;

  private WildValueCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    if (!comparison.passes()) {
      return;
    }
    NodeData given = comparison.data();
    NodeData node =
        points(given).isEmpty() ? given : given.reread(WildValueCheck::points).orElse(given);
    NodeData without = node;
    Optional<String> example = Optional.empty();
    List<Tamed> all = new ArrayList<>(0);
    for (SourceData source : node.series()) {
      if (source.role() != Role.INPUT) {
        Optional<Tamed> tamed = withoutRuns(source, node).or(() -> withoutValues(source, node));
        if (tamed.isPresent()) {
          all.add(tamed.get());
          without = withAlike(without, tamed.get().rest());
          example =
              example.or(
                  () -> Optional.of("The " + source.subject() + " " + tamed.get().example()));
        }
      }
    }
    if (example.isEmpty() || isEvent(comparison, all)) {
      return;
    }
    Outcome again = comparison.judge().apply(without);
    if (again.verdict() == Verdict.PASS) {
      doubts.warn(Check.WILD_VALUE, example.get() + ". Without it the variable passes too.");
    } else {
      doubts.withholdPass(
          Check.WILD_VALUE,
          example.get()
              + ". Without it the variable "
              + Doubts.result(again)
              + ". Look at it: mend what went wrong, or leave it out with the dataset's 'files' or 'missing'.");
    }
  }

  /**
   * A flood or a step that both sides show, pair by pair, is what a criterion is there to judge.
   * Only the very same number on both, amid others that vary, looks like a mark of an unknown kind.
   */
  private static boolean isEvent(Comparison comparison, List<Tamed> all) {
    if (comparison.isTest()
        || !comparison.pairsPoints() && !comparison.isAligned(Alignment.Kind.RUNS)
        || all.size() != 2) {
      return false;
    }
    Totals rest = all.get(0).rest().totals();
    return all.get(0).value() != all.get(1).value()
        || all.get(0).value() == 0
        || rest.min() == rest.max();
  }

  /** A run that one source loses is lost to the others of its side, which may be judged jointly. */
  private static NodeData withAlike(NodeData node, SourceData tamed) {
    List<String> runs = tamed.data().traces().stream().map(Trace::run).toList();
    NodeData all = node;
    for (SourceData other : node.series(tamed.role())) {
      if (other.index() == tamed.index()) {
        all = all.with(tamed.without(other::omits));
      } else if (other.data().traces().stream().map(Trace::run).toList().equals(runs)) {
        all = all.with(other.without(tamed::omits));
      }
    }
    return all;
  }

  private static Optional<Tamed> withoutRuns(SourceData source, NodeData node) {
    if (source.runs().size() < 3) {
      return Optional.empty();
    }
    double[] numbers = source.knownNumbers();
    return rest(source.finiteNumbers(), source, node, SourceData::finiteNumbers)
        .map(
            rest -> {
              IntPredicate wild = run -> numbers[run] < rest.low() || numbers[run] > rest.high();
              int first = IntStream.range(0, numbers.length).filter(wild).findFirst().orElseThrow();
              return new Tamed(
                  source.without(wild),
                  source.reduced()
                      ? numbers[first]
                      : numbers[first] > rest.high()
                          ? source.totals().max()
                          : source.totals().min(),
                  describe(
                      numbers[first],
                      "in " + source.runNoun() + " " + source.data().traces().get(first).run(),
                      rest,
                      source));
            });
  }

  /** One side's numbers may lie close by chance, so the other side says what is ordinary too. */
  private static Optional<Interval> rest(
      double[] own, SourceData source, NodeData node, Function<SourceData, double[]> numbers) {
    if (Outliers.rest(own, 0).isEmpty()) {
      return Optional.empty();
    }
    double scatter = 0;
    for (NodeData.Counterparts sides : node.counterparts()) {
      double[] theirs =
          sides.both().contains(source)
              ? numbers.apply(sides.system() == source ? sides.model() : sides.system())
              : new double[0];
      if (theirs.length > 2) {
        scatter = (Descriptive.quantile(theirs, 0.75) - Descriptive.quantile(theirs, 0.25)) / 1.35;
      }
    }
    return Outliers.rest(
        own,
        scatter > 0 || own.length >= FEW ? scatter : Math.abs(Descriptive.quantile(own, 0.5)) / 2);
  }

  private static double[] values(SourceData source) {
    return source.runs().stream()
        .flatMap(run -> run.points().stream())
        .flatMapToDouble(points -> Arrays.stream(points.values()))
        .filter(Double::isFinite)
        .toArray();
  }

  private static Optional<Tamed> withoutValues(SourceData source, NodeData node) {
    if (!isMovedByOne(source) || !mayHaveWildValues(source)) {
      return Optional.empty();
    }
    return rest(values(source), source, node, WildValueCheck::values)
        .map(
            rest -> {
              boolean top = source.totals().max() > rest.high();
              double wild = top ? source.totals().max() : source.totals().min();
              Trace run =
                  source.runs().stream()
                      .filter(one -> wild == (top ? one.summary().max() : one.summary().min()))
                      .findFirst()
                      .orElseThrow();
              String place =
                  AxisText.place(
                      run.series().axis(), top ? run.summary().maxAt() : run.summary().minAt());
              return new Tamed(
                  source.with(
                      source.data().traces().stream().map(one -> within(one, rest)).toList()),
                  wild,
                  describe(wild, "at " + place + " of run " + run.run(), rest, source));
            });
  }

  /** A lone run that was kept as a summary has no other runs to stand out from. */
  private static List<SourceRequest> points(NodeData node) {
    List<SourceRequest> requests = new ArrayList<>(0);
    for (SourceData source : node.series()) {
      if (source.runs().size() == 1
          && isMovedByOne(source)
          && source.runs().get(0).points().isEmpty()) {
        Summary run = source.runs().get(0).summary();
        double furthest = Math.max(run.max() - run.mean(), run.mean() - run.min()) / run.sd();
        if (run.count() >= FEW
            && run.count() <= MOST_POINTS
            && furthest * furthest > run.count() / 4.0) {
          source
              .origin()
              .found()
              .ifPresent(found -> requests.add(found.again(UnaryOperator.identity(), Keep.POINTS)));
        }
      }
    }
    return requests;
  }

  /** Whether one value can carry what is compared, without being what the plan asks for. */
  private static boolean isMovedByOne(SourceData source) {
    return !source.singleValued()
        && (!source.reduced()
            || source.runs().size() == 1
                && Stream.of(Kind.MEAN, Kind.TIME_MEAN, Kind.SUM, Kind.INTEGRAL, Kind.SD)
                    .anyMatch(source::takes));
  }

  /** Tells from the summaries, so that clean data are not sorted. */
  private static boolean mayHaveWildValues(SourceData source) {
    Totals totals = source.totals();
    double sum = 0;
    for (Trace run : source.runs()) {
      if (run.points().isEmpty() || run.summary().count() == 0) {
        return false;
      }
      sum += run.summary().sum();
    }
    double mean = sum / totals.count();
    double squares = 0;
    for (Trace run : source.runs()) {
      Summary own = run.summary();
      squares +=
          own.count() * Math.pow(own.mean() - mean, 2)
              + (own.count() > 1 ? (own.count() - 1) * own.sd() * own.sd() : 0);
    }
    return Outliers.arePossible(
        totals.count(), Math.max(totals.max() - mean, mean - totals.min()), squares);
  }

  private static Trace within(Trace run, Interval range) {
    Points points = RunStatistic.points(run);
    return RowKeys.withValues(
        run,
        Arrays.stream(points.values())
            .map(x -> x < range.low() || x > range.high() ? Double.NaN : x)
            .toArray());
  }

  private static String describe(double value, String where, Interval rest, SourceData source) {
    return "is %s %s, far from the others (%s to %s)"
        .formatted(
            Numbers.amount(value, source.unit()),
            where,
            Numbers.apartFrom(rest.low(), rest.high()),
            Numbers.apartFrom(rest.high(), rest.low()));
  }
}
