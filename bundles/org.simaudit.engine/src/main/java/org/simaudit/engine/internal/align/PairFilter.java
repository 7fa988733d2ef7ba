package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.NodeOptions;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.Statistic;

/**
 * Applies a variable's {@code when} and {@code modulo}. Both need pairs, so it pairs the sides and
 * gives each back with just the rows that are kept, for any technique to take.
 */
final class PairFilter {
  private final NodeOptions options;
  private final Consumer<Alignment> record;

  private PairFilter(NodeOptions options, Consumer<Alignment> record) {
    this.options = options;
    this.record = record;
  }

  static NodeData of(NodeData node, Consumer<Alignment> record) {
    PairFilter filter = new PairFilter(node.options(), record);
    List<NodeData.Counterparts> all = node.counterparts();
    if (all.isEmpty()) {
      return filter.againstValue(node);
    }
    if (all.stream().map(NodeData.Counterparts::system).distinct().count() < all.size()
        || !node.series(Role.INPUT).isEmpty()) {
      throw unfit(
          "need one source of the model for each of the system. Set 'when' on the sources instead");
    }
    NodeData filtered = node;
    for (NodeData.Counterparts sides : all) {
      NodeData.Counterparts kept =
          Pairing.ofNumbers(sides.system(), sides.model())
              ? filter.runs(sides)
              : filter.points(sides);
      filtered = filtered.with(kept.system()).with(kept.model());
    }
    return filtered;
  }

  private NodeData.Counterparts points(NodeData.Counterparts sides) {
    SourceData system = sides.system();
    PointMatching matching =
        new PointMatching(
            system,
            options.modulo().isPresent() ? sides.model().map(this::unwrapped) : sides.model());
    PairCollector pairs = new PairCollector();
    List<List<PairRow>> rows = new ArrayList<>();
    List<Trace> observed = new ArrayList<>();
    List<Trace> simulated = new ArrayList<>();
    for (Match given : matching.matches()) {
      Match match = options.modulo().isPresent() ? nearSystem(given) : given;
      IntFunction<String> why =
          row -> reason(match.system(row), match.reaches(row) ? match.mean(row) : Double.NaN);
      rows.add(PairTable.of(match, system.runs().size() > 1, why));
      int[] kept =
          IntStream.range(0, match.points().axis().length)
              .filter(row -> why.apply(row).isEmpty() && count(match, row, pairs))
              .toArray();
      if (kept.length > 0) {
        if (match.model().length > 1 && system.runs().size() > 1) {
          throw unfit(
              "cannot set several runs of the model against each of several of the system. Group them with 'by', or set 'when' on the sources");
        }
        Trace own = RowKeys.keep(match.run(), kept);
        observed.add(own);
        for (int i = 0; i < match.model().length; i++) {
          Trace run =
              sides
                  .model()
                  .data()
                  .traces()
                  .get(i < match.partners().length ? match.partners()[i] : 0);
          SeriesInfo series =
              new SeriesInfo(run.series().name(), run.series().unit(), own.series().axis(), false);
          simulated.add(
              Trace.of(
                  match.model().length > 1 ? run.run() : own.run(),
                  series,
                  RunStatistic.points(own).axis(),
                  RowKeys.pick(match.model()[i], kept)));
        }
      }
    }
    record.accept(
        matching.alignment(Alignment.Kind.POINTS, pairs.coverage(), Optional.empty(), rows));
    requireAny(observed.size());
    return new NodeData.Counterparts(system.paired(observed), sides.model().paired(simulated));
  }

  private static boolean count(Match match, int row, PairCollector pairs) {
    boolean reached = match.reaches(row);
    pairs.count(match.system(row), reached ? match.sum(row) : Double.NaN, reached);
    return reached && pairs.add(row, match.system(row), match.mean(row));
  }

  private NodeData.Counterparts runs(NodeData.Counterparts sides) {
    if (Pairing.givesRows(sides.system()) && !sides.system().singleValued()
        || Pairing.givesRows(sides.model()) && !sides.model().singleValued()) {
      throw unfit(
          "cannot set the rows of one side against the runs of the other. Name the column that numbers them with the dataset's 'run'");
    }
    RunPairing given = RunPairing.of(sides.system(), sides.model());
    SourceData model = options.modulo().isPresent() ? nearSystem(given) : sides.model();
    RunPairing pairing =
        options.modulo().isPresent() ? RunPairing.of(sides.system(), model) : given;
    IntFunction<String> why = place -> reason(pairing.observed()[place], pairing.partner(place));
    record.accept(pairing.collect(new PairCollector(), why));
    BitSet ours = new BitSet();
    BitSet theirs = new BitSet();
    for (int place = 0; place < pairing.observed().length; place++) {
      if (why.apply(place).isEmpty()
          && Double.isFinite(pairing.observed()[place] + pairing.partner(place))) {
        ours.set(place);
        Arrays.stream(pairing.partners()[place]).forEach(theirs::set);
      }
    }
    requireAny(ours.cardinality());
    return new NodeData.Counterparts(
        sides.system().without(place -> !ours.get(place)),
        model.without(place -> !theirs.get(place)));
  }

  /** One series, alone or against an exact value. */
  private NodeData againstValue(NodeData node) {
    if (node.series().size() != 1 || node.series().get(0).role() == Role.INPUT) {
      throw unfit(
          "need one source of the model for each of the system. Set 'when' on the sources instead");
    }
    SourceData source = node.series().get(0);
    double exact =
        new NodeEvidence(node.with(NodeOptions.NONE), Arguments.NONE, 0, () -> {})
            .exactValue()
            .orElse(Double.NaN);
    DoublePredicate keeps =
        value ->
            (source.role() == Role.SYSTEM ? reason(value, exact) : reason(exact, value)).isEmpty();
    if (source.reduced()) {
      requireSingle(source);
      double[] numbers = source.numbers(false);
      requireAny((int) Arrays.stream(numbers).filter(keeps).count());
      return node.with(
          (options.modulo().isPresent() ? source.map(run -> near(run, exact)) : source)
              .without(place -> !keeps.test(numbers[place])));
    }
    SourceData kept =
        source.map(
            run -> {
              double[] values = RunStatistic.points(run).values();
              Trace part =
                  RowKeys.keep(
                      run,
                      IntStream.range(0, values.length)
                          .filter(row -> keeps.test(values[row]))
                          .toArray());
              return options.modulo().isPresent() && part.summary().count() > 0
                  ? near(part, exact)
                  : part;
            });
    requireAny(kept.runs().size() - kept.totals().empty());
    return node.with(kept.without(place -> kept.data().traces().get(place).summary().count() == 0));
  }

  /** A pair of which the condition cannot tell is kept, and then lacks a half. */
  private String reason(double system, double model) {
    if (options.when().isEmpty()) {
      return "";
    }
    Expression when = options.when().get();
    double truth =
        when.evaluate(
            new Expression.Row() {
              @Override
              public double number(int name) {
                boolean ofSystem = when.names().get(name).equalsIgnoreCase("system");
                return ofSystem
                    ? system
                    : options.modulo().isPresent()
                        ? model
                            - options.modulo().getAsDouble()
                                * Math.floor(model / options.modulo().getAsDouble())
                        : model;
              }

              @Override
              public String text(int name) {
                return Numbers.exact(number(name));
              }
            });
    return truth == 0 || Double.isNaN(truth) && Double.isFinite(system + model)
        ? "not " + when.text().strip()
        : "";
  }

  /** So that a line from 358 to 3 does not cross 180. */
  private Trace unwrapped(Trace run) {
    double[] values = RunStatistic.points(run).values().clone();
    double last = Double.NaN;
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.isNaN(last) ? values[i] : near(values[i], last);
      last = Double.isNaN(values[i]) ? last : values[i];
    }
    return RowKeys.withValues(run, values);
  }

  /** Runs are averaged on the circle, or runs all around it would average to the system's value. */
  private Match nearSystem(Match match) {
    double[][] values = Arrays.stream(match.model()).map(double[]::clone).toArray(double[][]::new);
    for (int row = 0; row < match.points().axis().length; row++) {
      int at = row;
      if (Double.isFinite(match.system(row) + match.sum(row))) {
        double centre =
            near(
                meanOnCircle(Arrays.stream(values).mapToDouble(run -> run[at]).toArray()),
                match.system(row));
        Arrays.stream(values).forEach(run -> run[at] = near(run[at], centre));
      }
    }
    return new Match(match.place(), match.run(), values, match.partners(), match.byRow());
  }

  private SourceData nearSystem(RunPairing pairing) {
    requireSingle(pairing.system());
    requireSingle(pairing.model());
    List<Trace> runs = new ArrayList<>(pairing.model().data().traces());
    for (int place = 0; place < pairing.observed().length; place++) {
      double centre =
          near(
              meanOnCircle(RowKeys.pick(pairing.simulated(), pairing.partners()[place])),
              pairing.observed()[place]);
      Arrays.stream(pairing.partners()[place])
          .filter(other -> Double.isFinite(centre))
          .forEach(other -> runs.set(other, near(runs.get(other), centre)));
    }
    return pairing.model().with(runs);
  }

  private void requireSingle(SourceData source) {
    if (options.modulo().isPresent()
        && !source.singleValued()
        && !source.takes(Statistic.Kind.LAST)) {
      throw new UndecidedException(
          "unfit-option",
          "a statistic of the "
              + source.subject()
              + " ignores that its values lie on a circle. Remove the statistic, or 'modulo'.");
    }
  }

  private double meanOnCircle(double[] values) {
    double turn = 2 * Math.PI / options.modulo().getAsDouble();
    return values.length == 1
        ? values[0]
        : Math.atan2(
                Arrays.stream(values).map(value -> Math.sin(turn * value)).sum(),
                Arrays.stream(values).map(value -> Math.cos(turn * value)).sum())
            / turn;
  }

  private Trace near(Trace run, double centre) {
    return RowKeys.withValues(
        run,
        Arrays.stream(RunStatistic.points(run).values())
            .map(value -> near(value, centre))
            .toArray());
  }

  private double near(double value, double centre) {
    double circle = options.modulo().getAsDouble();
    return value - circle * Math.rint((value - centre) / circle);
  }

  private void requireAny(int kept) {
    if (kept == 0) {
      throw new UndecidedException(
          "no-overlap",
          options
              .when()
              .map(
                  when ->
                      "no pair meets when=\"" + when.text() + "\". Widen it, or check the units.")
              .orElse(
                  "no value of the system has one of the model beside it. Check the axes or the keys."));
    }
  }

  private static UndecidedException unfit(String cause) {
    return new UndecidedException(
        "unfit-option", "a variable's 'when' and 'modulo' " + cause + ".");
  }
}
