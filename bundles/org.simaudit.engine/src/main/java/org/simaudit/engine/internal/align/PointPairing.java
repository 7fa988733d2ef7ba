package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.internal.transform.UnitConversion;
import org.simaudit.engine.technique.Overlay;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.series.Envelope;

/** Pairs the observations of two sides: on the axis if both have one, and otherwise by row. */
final class PointPairing {
  private final SourceData system;
  private final SourceData model;
  private final Consumer<Alignment> record;
  private final Optional<RunMatch> match;
  private final PairCollector pairs = new PairCollector();
  private final List<Alignment.InOrder> inOrder = new ArrayList<>();
  private Axis axis = Axis.ROWS;

  /** Runs meet one to one if they are as many, or share their names. Otherwise each meets all. */
  PointPairing(SourceData system, SourceData model, Consumer<Alignment> record) {
    this.system = system;
    this.model = model;
    this.record = record;
    match =
        Optional.of(RunMatch.of(system, model))
            .filter(
                runs ->
                    runs.ours().size() == runs.theirs().size()
                        || runs.byName() && runs.matched() > 1);
  }

  /** The system's points, with the mean of the model's runs at each. */
  Pairs curves() {
    double[] errors = new double[model.data().traces().size() + 1];
    for (int run = 0; run < system.data().traces().size(); run++) {
      int[] partners = partners(run);
      if (partners.length > 0) {
        average(system.data().traces().get(run), partners, errors);
      }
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
    for (int run = 0; run < system.data().traces().size(); run++) {
      Trace observed = system.data().traces().get(run);
      for (int partner : partners(run)) {
        checkCancelled.run();
        Trace simulated = onAxisOf(observed, partner);
        boolean byRow = byRow(observed, List.of(simulated));
        Curve reference = byRow ? Curve.ofRows(observed) : Curve.of(observed, system.held());
        Curve curve = byRow ? Curve.ofRows(simulated) : Curve.of(simulated, model.held());
        double[] at = curve.at();
        if (Arrays.stream(at).noneMatch(reference::covers)) {
          throw noOverlap(Role.MODEL, reference.start(), reference.end(), List.of(curve));
        }
        Envelope near = Envelope.of(reference.at(), reference.values(), system.held(), at, reach);
        for (int i = 0; i < at.length; i++) {
          if (reference.covers(at[i]) && pairs.add(at[i], near.centre()[i], curve.values()[i])) {
            least.add(near.least()[i]);
            most.add(near.most()[i]);
          }
        }
        double[] there = curve.valuesAt(reference.at());
        for (int i = 0; i < there.length; i++) {
          pairs.count(reference.values()[i], there[i], there[i] != Curve.BEYOND);
        }
      }
    }
    return new Overlay(
        finish(Alignment.Kind.OVERLAY, Optional.empty(), "against"),
        least.build().toArray(),
        most.build().toArray(),
        (int) pairs.coverage().covered(),
        system.totals().max() - system.totals().min());
  }

  /** The places of the model's runs that a run of the system meets. */
  private int[] partners(int run) {
    if (system.omits(run)) {
      return new int[0];
    }
    int[] partners =
        match
            .map(runs -> IntStream.of(runs.partners()[run]))
            .orElseGet(() -> IntStream.range(0, model.data().traces().size()))
            .filter(place -> place >= 0 && !model.omits(place))
            .toArray();
    if (partners.length == 0) {
      Arrays.stream(RunStatistic.points(system.data().traces().get(run)).values())
          .forEach(value -> pairs.count(value, Double.NaN, false));
    }
    return partners;
  }

  /** Adds up the squared errors of the mean without each run, and last those of the whole mean. */
  private void average(Trace observed, int[] partners, double[] errors) {
    Points points = RunStatistic.points(observed);
    List<Trace> runs =
        Arrays.stream(partners).mapToObj(place -> onAxisOf(observed, place)).toList();
    boolean byRow = byRow(observed, runs);
    double[][] values =
        runs.stream().map(run -> valuesAt(points.axis(), run, byRow)).toArray(double[][]::new);
    int rows = points.values().length;
    int all =
        byRow ? Arrays.stream(values).mapToInt(run -> run.length).reduce(rows, Math::max) : rows;
    boolean overlap = false;
    for (int i = 0; i < all; i++) {
      double x = i < rows ? points.values()[i] : Double.NaN;
      double sum = 0;
      boolean reached = true;
      for (double[] run : values) {
        sum += i < run.length ? run[i] : Double.NaN;
        reached &= byRow || run[i] != Curve.BEYOND;
      }
      overlap |= reached;
      pairs.count(x, sum, reached);
      if (reached
          && pairs.add(byRow ? i + 1 : points.axis()[i], x, sum / values.length)
          && values.length > 1) {
        errors[errors.length - 1] += Math.pow(x - sum / values.length, 2);
        for (int run = 0; run < values.length; run++) {
          errors[partners[run]] += Math.pow(x - (sum - values[run][i]) / (values.length - 1), 2);
        }
      }
    }
    if (!overlap) {
      Summary span = observed.summary();
      throw noOverlap(
          Role.SYSTEM,
          span.start(),
          span.end(),
          runs.stream().map(run -> Curve.of(run, model.held())).toList());
    }
  }

  private double[] valuesAt(double[] places, Trace run, boolean byRow) {
    Points points = RunStatistic.points(run);
    // The same places need no interpolation, so their order does not matter.
    return byRow || Arrays.equals(places, points.axis())
        ? points.values()
        : Curve.of(run, model.held()).valuesAt(places);
  }

  /** Sets the axis of the pairs, and notes the rows that only their order tells apart. */
  private boolean byRow(Trace observed, List<Trace> runs) {
    boolean byRow =
        Stream.concat(Stream.of(observed), runs.stream())
            .anyMatch(run -> run.series().axis().kind() == Axis.Kind.ROW);
    axis = byRow ? Axis.ROWS : observed.series().axis();
    for (Trace run : runs) {
      if (byRow
          || observed.summary().step() <= 0
              && Arrays.equals(
                  RunStatistic.points(observed).axis(), RunStatistic.points(run).axis())) {
        inOrder.add(
            new Alignment.InOrder(
                new Alignment.Listing(system, Optional.of(observed)),
                new Alignment.Listing(model, Optional.of(run))));
      }
    }
    return byRow;
  }

  private Trace onAxisOf(Trace observed, int place) {
    Axis ours = observed.series().axis();
    Trace run = UnitConversion.onAxis(model.data().traces().get(place), ours);
    Axis theirs = run.series().axis();
    if (ours.kind() == Axis.Kind.ROW || theirs.kind() == Axis.Kind.ROW) {
      return run;
    }
    if (ours.kind() != theirs.kind()) {
      boolean dated = ours.kind() == Axis.Kind.DATE;
      throw new UndecidedException(
          "unlike-axes",
          "the %1$s's axis has dates and the %2$s's has numbers, so their points cannot be matched. Set 'start' on the %2$s's dataset to the date at which its axis is 0, or name like axes with each dataset's 'time'."
              .formatted(dated ? "system" : "model", dated ? "model" : "system"));
    }
    AxisText.requireOneUnit(ours, theirs);
    return run;
  }

  private Pairs finish(Alignment.Kind kind, Optional<Alignment.Outlier> outlier, String against) {
    record.accept(new Alignment(kind, pairs.coverage(), match, List.copyOf(inOrder), outlier));
    int observed = system.runs().size();
    int simulated = model.runs().size();
    String runs =
        match.isPresent()
            ? observed == 1
                ? ""
                : ", from " + Numbers.count(match.get().matched(), system.runNoun()) + " a side"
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
