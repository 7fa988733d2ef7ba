package org.simaudit.engine.internal.techniques.shape;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.distributions.DetectableShape;
import org.simaudit.stats.internal.distributions.SpreadComparison;

/** Compares how widely two samples scatter. */
public final class VarianceTechnique implements Technique {
  private static final String ID = "variance";
  private static final String ROBUST = "brown-forsythe";

  /** Three values a side can never fail the robust test, and four skewed ones fail it too often. */
  private static final int FEWEST_ROBUST = 5;

  private static final Parameter<String> METHOD =
      Parameter.withDefault(
          "method",
          Domain.choice(ROBUST, "f"),
          ROBUST,
          "The test: brown-forsythe suits most data, and f only normal data.");

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Equal spread",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if one side scatters more widely than the other, by more than chance can explain.",
          "Use it beside a test of the means, which it does not compare."
              + " It assumes independent numbers, and takes many more of them than a test of means does.",
          Samples.INPUTS,
          List.of(Parameter.ALPHA, METHOD),
          FigureSets.of(
              FigureSets.SHAPES, FigureSets.DF_DENOMINATOR, Figure.SD_SYSTEM, Figure.SD_MODEL));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    boolean robust = evidence.get(METHOD).equals(ROBUST);
    ShapeSamples samples =
        new ShapeSamples(evidence.system().sample(), evidence.model().sample())
            .require(2, "a test of spread", "");
    double[] x = samples.system().values();
    double[] y = samples.model().values();
    double sdSystem = SpreadComparison.sd(x);
    double sdModel = SpreadComparison.sd(y);
    if (!Double.isFinite(sdSystem + sdModel)) {
      throw Wording.tooLarge();
    }
    SampleCharts charts = samples.charts(evidence);
    Outcome outcome =
        sdSystem + sdModel == 0
            ? constants(x[0], y[0])
            : test(evidence, samples, robust, sdSystem, sdModel);
    return samples
        .withSizes(outcome.withFigure("sdSystem", sdSystem).withFigure("sdModel", sdModel))
        .withCharts(
            () ->
                Stream.concat(Stream.of(charts.rows()), charts.distributions().stream()).toList());
  }

  private static Outcome test(
      Evidence evidence, ShapeSamples samples, boolean robust, double sdSystem, double sdModel) {
    if (robust) {
      samples.require(
          FEWEST_ROBUST,
          "the Brown-Forsythe test",
          ", or set method to f if the numbers are known to be normal",
          new Remedy.UseTechnique(ID, Map.of(METHOD.name(), "f")));
    }
    double[] x = samples.system().values();
    double[] y = samples.model().values();
    SpreadComparison test =
        robust ? SpreadComparison.brownForsythe(x, y) : SpreadComparison.varianceRatio(x, y);
    double alpha = evidence.get(Parameter.ALPHA);
    boolean passes = test.p() >= alpha;
    Digits digits = Digits.toTellApart(sdSystem, sdModel);
    String message =
        "%s. Standard deviation of the system %s, of the model %s; %s"
            .formatted(
                passes ? "no difference in spread found" : finding(robust, x, y),
                Numbers.withUnit(digits.of(sdSystem), evidence.unit()),
                Numbers.withUnit(digits.of(sdModel), evidence.unit()),
                samples.basis(test.p(), alpha, robust ? "Brown-Forsythe" : "F test"));
    Outcome outcome =
        Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
            .withFigure("statistic", test.statistic())
            .withFigure("df", test.df())
            .withFigure("dfDenominator", test.dfDenominator())
            .withFigure("p", test.p())
            .withNotes(notes(evidence, samples, robust));
    if (!passes) {
      return outcome;
    }
    double factor =
        robust
            ? DetectableShape.brownForsythe(alpha, x, y)
            : DetectableShape.varianceRatio(alpha, x.length, y.length);
    return Power.ofRatio(factor, "spreads", samples.system(), samples.model()).addTo(outcome);
  }

  private static List<Note> notes(Evidence evidence, ShapeSamples samples, boolean robust) {
    List<Note> order = Assumptions.independent(evidence, samples.system(), samples.model());
    if (robust || !order.isEmpty()) {
      return order;
    }
    String wayOut = "Set method to " + ROBUST + ".";
    Remedy remedy = new Remedy.UseTechnique(ID, Map.of(METHOD.name(), ROBUST));
    return Stream.concat(
            Assumptions.normal("The system's numbers", samples.system().values(), wayOut, remedy)
                .stream(),
            Assumptions.normal("The model's numbers", samples.model().values(), wayOut, remedy)
                .stream())
        .toList();
  }

  // An outlier can turn the standard deviations against what the robust test has seen.
  private static String finding(boolean robust, double[] system, double[] model) {
    ToDoubleFunction<double[]> spread =
        robust
            ? values -> Descriptive.mean(SpreadComparison.distances(values))
            : SpreadComparison::sd;
    return "the model scatters too "
        + (spread.applyAsDouble(model) > spread.applyAsDouble(system) ? "much" : "little");
  }

  private static Outcome constants(double system, double model) {
    boolean equal = Rounding.difference(system, model) == 0;
    return Outcome.of(
            equal ? Verdict.PASS : Verdict.FAIL,
            "neither side varies, and they %s. %s."
                .formatted(equal ? "agree" : "differ", Wording.sides(system, model)))
        .withFigure("p", equal ? 1 : 0);
  }
}
