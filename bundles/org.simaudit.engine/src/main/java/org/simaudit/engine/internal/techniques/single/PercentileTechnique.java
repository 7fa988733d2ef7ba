package org.simaudit.engine.internal.techniques.single;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.MoreData;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.RunLengths;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Side.Extent;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;

/** Andronov's test of whether the system's one run is extreme among the model's. */
public final class PercentileTechnique implements Technique {
  private static final String ID = "percentile";

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Rank among the model's runs",
          Family.ONE_SYSTEM_RUN,
          Kind.TEST,
          "Fails if the system's run lies outside the middle range of the model's runs.",
          "Takes the place of prediction when the runs' results are far from normal."
              + " It needs many model runs, 39 at an alpha of 0.05, each as long as the system's.",
          List.of(Input.one(Role.SYSTEM, Need.PER_RUN), Input.one(Role.MODEL, Need.PER_RUN)),
          List.of(Parameter.ALPHA),
          FigureSets.of(FigureSets.TEST, Figure.SYSTEM, Figure.LOW, Figure.HIGH));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Samples.requireOneSystemRun(evidence, ID);
    Sample system = Samples.ofRuns(evidence.system());
    Extent measured = evidence.system().runs().get(0);
    Sample model = Samples.ofLikeRuns(evidence);
    double alpha = evidence.get(Parameter.ALPHA);
    // The factor keeps a product that should be whole from being rounded down.
    double tail = alpha / 2 * (1 + 1e-12);
    int rank = (int) ((model.size() + 1) * tail);
    if (rank == 0) {
      throw Alternative.undecided(
          evidence,
          ID,
          "at an alpha of %s, percentile takes at least %s of the model, but it has %s"
              .formatted(
                  Numbers.brief(alpha),
                  Numbers.count((long) Math.ceil(1 / tail - 1), "run"),
                  model.size()),
          "Simulate more runs");
    }
    double[] sorted = Arrays.stream(model.values()).sorted().toArray();
    return power(evidence, system, model, sorted, rank)
        .addTo(judge(evidence, system, model, sorted, rank))
        .withFigure("nSystem", 1)
        .withFigure("nModel", model.size())
        .withNotes(Assumptions.independent(evidence, system, model))
        .withNotes(RunLengths.notes(measured, evidence.model().runs()));
  }

  // The shift that takes 80% of the model's own runs beyond either end.
  private static Power power(
      Evidence evidence, Sample system, Sample model, double[] sorted, int rank) {
    double shift =
        Math.max(
            sorted[sorted.length - rank] - Descriptive.quantile(sorted, 0.2),
            Descriptive.quantile(sorted, 0.8) - sorted[rank - 1]);
    Power power = Power.ofShift(evidence, shift, system, model);
    // More runs of the model do nothing about the scatter of the system's one.
    return new Power(
        shift,
        power.phrase(),
        power.weak(),
        new MoreData("runs four times as long", OptionalLong.empty()));
  }

  private static Outcome judge(
      Evidence evidence, Sample system, Sample model, double[] sorted, int rank) {
    double value = system.values()[0];
    double low = sorted[rank - 1];
    double high = sorted[sorted.length - rank];
    long notAbove =
        Arrays.stream(sorted).filter(run -> Rounding.difference(run, value) <= 0).count();
    long notBelow =
        Arrays.stream(sorted).filter(run -> Rounding.difference(run, value) >= 0).count();
    long beyond = Math.min(notAbove, notBelow);
    boolean passes = beyond >= rank;
    double median = Descriptive.quantile(sorted, 0.5);
    if (!Double.isFinite(value - median)) {
      throw Wording.tooLarge();
    }
    Digits digits = Digits.toTellApart(value, low, high);
    String message =
        "%s. System %s; %s of the model's runs are expected from %s to %s (percentile; %s)."
            .formatted(
                passes
                    ? "no difference found"
                    : "the model's median run is "
                        + Wording.offBy(value - median, value, evidence.unit()),
                digits.of(value),
                Numbers.percent(1 - 2.0 * rank / (sorted.length + 1)),
                digits.of(low),
                Numbers.withUnit(digits.of(high), evidence.unit()),
                Wording.samples(system, model));
    SampleCharts charts = SampleCharts.of(evidence, system, model);
    return Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
        .withFigure("system", value)
        .withFigure("low", low)
        .withFigure("high", high)
        .withFigure("p", Math.min(1, 2.0 * (beyond + 1) / (sorted.length + 1)))
        .withCharts(() -> List.of(within(charts.rows(), low, high)));
  }

  private static Chart within(Chart rows, double low, double high) {
    List<Layer> layers = new ArrayList<>(rows.layers());
    layers.add(0, new Layer.Zone("Expected range", Meaning.ACCEPTED, Layer.On.X, low, high));
    return new Chart(rows.title(), rows.description(), rows.x(), rows.y(), layers);
  }
}
