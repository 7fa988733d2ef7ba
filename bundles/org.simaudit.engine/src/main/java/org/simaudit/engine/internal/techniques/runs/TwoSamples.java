package org.simaudit.engine.internal.techniques.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.charts.PairCharts;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.MeanVerdict;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.means.MeanComparisons;
import org.simaudit.stats.internal.means.MeanDifference;

/** What a test of location compares: at least two numbers a side, in pairs or not. */
record TwoSamples(Sample system, Sample model, Optional<Pairs> pairs) {

  static final Parameter<Boolean> PAIRED =
      Parameter.withDefault(
          "paired",
          Domain.flag(),
          false,
          "Whether each model run replays the inputs of one system run.");

  static TwoSamples independent(Evidence evidence, String technique) {
    Sample system = evidence.system().sample();
    Sample model = evidence.model().sample();
    if (system.size() < 2) {
      throw Samples.tooFew(evidence, technique, Role.SYSTEM, system);
    }
    if (model.size() < 2) {
      throw Samples.tooFew(evidence, technique, Role.MODEL, model);
    }
    return new TwoSamples(system, model, Optional.empty());
  }

  static TwoSamples paired(Evidence evidence, String technique) {
    Pairs pairs = evidence.pairs();
    if (pairs.size() < 2) {
      throw Samples.tooFew(evidence, technique, pairs);
    }
    return new TwoSamples(Samples.system(pairs), Samples.model(pairs), Optional.of(pairs));
  }

  double[] x() {
    return system.values();
  }

  double[] y() {
    return model.values();
  }

  int fewer() {
    return Math.min(system.size(), model.size());
  }

  /** The procedure and what it compared. */
  String method(String procedure) {
    return procedure
        + "; "
        + pairs.map(Pairs::description).orElseGet(() -> Wording.samples(system, model));
  }

  /** The paired or Welch's difference of the means. */
  MeanDifference means() {
    return (pairs.isPresent() ? MeanComparisons.paired(x(), y()) : MeanComparisons.welch(x(), y()))
        .filter(MeanDifference::isFinite)
        .orElseThrow(Wording::tooLarge);
  }

  /** Whether neither side varies, so that there is nothing to rank or resample. */
  boolean areConstant() {
    return !Rounding.varies(x()) && !Rounding.varies(y());
  }

  /** The verdict of a t procedure on these samples. */
  Outcome judge(Evidence evidence, MeanDifference difference, String procedure) {
    return counted(
        new MeanVerdict(difference, system, model, method(procedure))
            .outcome(evidence, this::details));
  }

  /** The verdict on two constants, which is the same for every test of location. */
  Outcome judgeConstants(Evidence evidence) {
    return judge(evidence, means(), "two constants");
  }

  /**
   * The outcome for samples that are too small for a technique. Only identical ones pass.
   *
   * @param lack the cause in lower case, and then the way out
   */
  Outcome tooSmall(Evidence evidence, String lack, Remedy remedy) {
    Outcome outcome =
        areIdentical()
            ? Power.ofShift(evidence, Double.POSITIVE_INFINITY, system, model)
                .addTo(
                    Outcome.of(
                        Verdict.PASS,
                        "no difference found. The two sides are identical ("
                            + Wording.samples(system, model)
                            + ")."))
            : new UndecidedException(lack, remedy).outcome();
    return completed(evidence, outcome, charts -> List.of(charts.rows()));
  }

  /** Adds the sizes, and charts that the distributions or the pairs follow. */
  Outcome completed(Evidence evidence, Outcome outcome, Function<SampleCharts, List<Chart>> first) {
    SampleCharts charts = SampleCharts.of(evidence, system, model);
    return counted(outcome)
        .withCharts(
            () -> Stream.concat(first.apply(charts).stream(), details(charts).stream()).toList());
  }

  /** The notes on values or pairs that depend on each other. */
  List<Note> dependence(Evidence evidence) {
    return pairs
        .map(both -> Assumptions.independent(evidence, both))
        .orElseGet(() -> Assumptions.independent(evidence, system, model));
  }

  /** The notes on dependence, and on skew that even a test made for it cannot allow for. */
  List<Note> skewBeyondMending(Evidence evidence) {
    return pairs
        .map(both -> Assumptions.ofSkewedMeans(evidence, both))
        .orElseGet(() -> Assumptions.ofPooledMeans(evidence, system, model));
  }

  private boolean areIdentical() {
    return system.size() == model.size()
        && Descriptive.magnitude(Rounding.differences(comparable(x()), comparable(y()))) == 0;
  }

  private double[] comparable(double[] values) {
    return pairs.isPresent() ? values : Arrays.stream(values).sorted().toArray();
  }

  private Outcome counted(Outcome outcome) {
    Outcome sized = outcome.withFigure("nSystem", system.size()).withFigure("nModel", model.size());
    return pairs.map(both -> sized.withFigure("missing", both.missing())).orElse(sized);
  }

  private List<Chart> details(SampleCharts charts) {
    return pairs
        .map(both -> new PairCharts(charts.quantity(), both).curves())
        .orElseGet(charts::distributions);
  }
}
