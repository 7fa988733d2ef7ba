package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.Overlay;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.series.Envelope;

/** Makes pairs of the observations of two sides. */
final class PointPairing {
  private final SourceData system;
  private final SourceData model;
  private final Consumer<Alignment> record;
  private final PointMatching matching;
  private final PairCollector pairs = new PairCollector();
  private final List<List<PairRow>> rows = new ArrayList<>();
  private Axis axis = Axis.ROWS;

  PointPairing(SourceData system, SourceData model, Consumer<Alignment> record) {
    this.system = system;
    this.model = model;
    this.record = record;
    matching = new PointMatching(system, model);
  }

  /** The system's points, with the mean of the model's runs at each. */
  Pairs curves() {
    double[] errors = new double[model.data().traces().size() + 1];
    for (Match match : matching.matches()) {
      if (match.model().length > 0) {
        axis = match.byRow() ? Axis.ROWS : match.run().series().axis();
      }
      average(match, errors);
      rows.add(PairTable.of(match, system.runs().size() > 1, row -> ""));
    }
    int whole = errors.length - 1;
    Optional<Alignment.Outlier> outlier =
        IntStream.range(0, whole)
            .filter(run -> errors[run] > 0)
            .mapToObj(run -> new Alignment.Outlier(run, Math.sqrt(errors[run] / errors[whole])))
            .max(Comparator.comparingDouble(run -> errors[run.place()]));
    return finish(Alignment.Kind.POINTS, outlier, "against the mean of");
  }

  /** The model's points, with what the system does within reach of each. */
  Overlay overlay(double reach, Runnable checkCancelled) {
    DoubleStream.Builder least = DoubleStream.builder();
    DoubleStream.Builder most = DoubleStream.builder();
    BiConsumer<Double, Double> band =
        (low, high) -> {
          least.add(low);
          most.add(high);
        };
    if (matching.byKey()) {
      matching.matches().forEach(match -> overlay(match, band));
    }
    for (int run = 0; run < system.data().traces().size() && !matching.byKey(); run++) {
      Trace observed = system.data().traces().get(run);
      int[] partners = matching.partners(run);
      if (!system.omits(run) && partners.length == 0) {
        overlay(new Match(run, observed, new double[0][], partners, false), band);
      }
      for (int partner : system.omits(run) ? new int[0] : partners) {
        checkCancelled.run();
        overlay(observed, matching.onAxisOf(observed, partner), reach, band);
      }
    }
    return new Overlay(
        finish(Alignment.Kind.OVERLAY, Optional.empty(), "against"),
        least.build().toArray(),
        most.build().toArray(),
        (int) pairs.coverage().covered(),
        system.totals().max() - system.totals().min());
  }

  /** Rows that are joined by their key have no neighbours. */
  private void overlay(Match match, BiConsumer<Double, Double> band) {
    Points points = RunStatistic.points(match.run());
    for (int i = 0; i < match.size(); i++) {
      pairs.count(match.system(i), match.reaches(i) ? match.sum(i) : Double.NaN, match.reaches(i));
      for (double[] values : match.reaches(i) ? match.model() : new double[0][]) {
        if (pairs.add(points.axis()[i], match.system(i), values[i])) {
          band.accept(match.system(i), match.system(i));
        }
      }
    }
    axis = match.model().length > 0 ? match.run().series().axis() : axis;
    rows.add(PairTable.of(match, system.runs().size() > 1, row -> ""));
  }

  private void overlay(
      Trace observed, Trace simulated, double reach, BiConsumer<Double, Double> band) {
    boolean byRow = matching.byRow(observed, List.of(simulated));
    Axis own = byRow ? Axis.ROWS : observed.series().axis();
    axis = own;
    Curve reference = byRow ? Curve.ofRows(observed) : Curve.of(observed, system);
    Curve curve = byRow ? Curve.ofRows(simulated) : Curve.of(simulated, model);
    double[] at = curve.at();
    if (Arrays.stream(at).noneMatch(reference::covers)) {
      throw noOverlap(Role.MODEL, reference.start(), reference.end(), List.of(curve));
    }
    Envelope near = Envelope.of(reference.at(), reference.values(), system.held(), at, reach);
    for (int i = 0; i < at.length; i++) {
      if (reference.covers(at[i]) && pairs.add(at[i], near.centre()[i], curve.values()[i])) {
        band.accept(near.least()[i], near.most()[i]);
      }
    }
    double[] there = curve.valuesAt(reference.at());
    for (int i = 0; i < there.length; i++) {
      pairs.count(reference.values()[i], there[i], there[i] != Curve.BEYOND);
    }
    double[] centre = near.centre();
    String run =
        system.runs().size() + model.runs().size() > 2
            ? observed.run() + " against " + simulated.run()
            : "";
    rows.add(
        PairTable.lazy(
            at.length,
            i ->
                reference.covers(at[i])
                    ? new PairRow(
                        run,
                        PairTable.stamp(own, at[i]),
                        centre[i],
                        curve.values()[i],
                        PairTable.reason(centre[i], curve.values()[i]))
                    : new PairRow(
                        run,
                        PairTable.stamp(own, at[i]),
                        Double.NaN,
                        curve.values()[i],
                        "the system does not reach it")));
  }

  /** Adds up the squared errors of the mean without each run, and last those of the whole mean. */
  private void average(Match match, double[] errors) {
    double[] at = match.points().axis();
    int runs = match.model().length;
    boolean overlap = runs == 0 || matching.byKey();
    for (int i = 0, size = match.size(); i < size; i++) {
      double x = match.system(i);
      boolean reached = match.reaches(i);
      double sum = reached ? match.sum(i) : Double.NaN;
      overlap |= reached;
      pairs.count(x, sum, reached);
      if (reached
          && pairs.add(match.byRow() ? i + 1 : at[i], x, sum / runs)
          && match.partners().length > 1) {
        errors[errors.length - 1] += Math.pow(x - sum / runs, 2);
        for (int run = 0; run < runs; run++) {
          errors[match.partners()[run]] +=
              Math.pow(x - (sum - match.model()[run][i]) / (runs - 1), 2);
        }
      }
    }
    if (!overlap) {
      Summary span = match.run().summary();
      throw noOverlap(
          Role.SYSTEM,
          span.start(),
          span.end(),
          Arrays.stream(match.partners())
              .mapToObj(place -> Curve.of(matching.onAxisOf(match.run(), place), model.held()))
              .toList());
    }
  }

  private Pairs finish(Alignment.Kind kind, Optional<Alignment.Outlier> outlier, String against) {
    record.accept(matching.alignment(kind, pairs.coverage(), outlier, rows));
    int observed = system.runs().size();
    int simulated = model.runs().size();
    if (matching.byKey()) {
      return pairs.finish(
          axis,
          Basis.OBSERVATIONS,
          Numbers.count(pairs.coverage().pairs(), "pair")
              + " by "
              + String.join(" and ", system.key().orElseThrow().names()));
    }
    String runs =
        matching.pairsRuns()
            ? observed == 1
                ? ""
                : ", from "
                    + Numbers.count(Math.min(observed, simulated), system.runNoun())
                    + " a side"
            : (observed == 1
                    ? ""
                    : ", from " + Numbers.count(observed, "system " + system.runNoun()))
                + (simulated == 1
                    ? ""
                    : ", " + against + " " + Numbers.count(simulated, "model " + model.runNoun()));
    return pairs.finish(axis, Basis.OBSERVATIONS, pairs.describe(axis) + runs);
  }

  private UndecidedException noOverlap(Role points, double start, double end, List<Curve> curves) {
    double from = curves.stream().mapToDouble(Curve::start).max().orElseThrow();
    double to = curves.stream().mapToDouble(Curve::end).min().orElseThrow();
    return new UndecidedException(
        "no-overlap",
        "there is no overlap: no point of the %s lies in the %s's span. The system covers %s, %s. Simulate the span that was measured, or check the axes and their units."
            .formatted(
                Names.of(points),
                points == Role.SYSTEM ? "model" : "system",
                AxisText.span(axis, start, end),
                from <= to
                    ? "the model " + AxisText.span(axis, from, to)
                    : "the model's runs share no span"));
  }
}
