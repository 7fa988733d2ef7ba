package org.simaudit.engine.internal.techniques.shape;

import java.util.List;
import java.util.stream.Stream;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.distributions.DetectableShape;
import org.simaudit.stats.internal.distributions.Homogeneity;
import org.simaudit.stats.internal.distributions.Homogeneity.Bin;

/** Compares two distributions by how their values fall into bins. */
public final class ChiSquareTechnique implements Technique {
  private static final Remedy USE_KS = Alternative.use(KsTechnique.ID);
  private static final String OR_KS = ", or use ks, which needs no bins";

  private static final Declaration DECLARATION =
      new Declaration(
          "chi-square",
          "Chi-square test",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if the two sides' values fall into bins more differently than chance can explain.",
          "Suits counts and other discrete data, with some dozens of values a side."
              + " It pools the values of all runs, which is sound only if they do not depend on each other; otherwise give the sources a statistic.",
          List.of(Input.one(Role.SYSTEM, Need.POINTS), Input.one(Role.MODEL, Need.POINTS)),
          List.of(Parameter.ALPHA),
          FigureSets.SHAPES);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    ShapeSamples samples =
        ShapeSamples.pooled(evidence)
            .require(2 * Homogeneity.EXPECTED, "chi-square", OR_KS, USE_KS);
    Homogeneity test = Homogeneity.of(samples.order()).orElseThrow(ChiSquareTechnique::oneBin);
    double alpha = evidence.get(Parameter.ALPHA);
    boolean passes = test.p() >= alpha;
    Bin worst = test.worst();
    double system = 100.0 * worst.first() / test.firstSize();
    double model = 100.0 * worst.second() / test.secondSize();
    Digits digits = Digits.toTellApart(system, model);
    String where =
        (worst.low() == worst.high() ? "of " : "from ")
            + Numbers.withUnit(ShapeCharts.name(worst), evidence.unit());
    String message =
        "%s make up %s%% of the system's and %s%% of the model's; %s"
            .formatted(
                passes
                    ? "no difference in distribution found. At the largest gap, values " + where
                    : "the distributions differ: the model has too %s values %s. They"
                        .formatted(model > system ? "many" : "few", where),
                digits.of(system),
                digits.of(model),
                samples.basis(
                    test.p(), alpha, "chi-square on " + Numbers.count(test.bins().size(), "bin")));
    SampleCharts charts = samples.charts(evidence);
    double detectable =
        DetectableShape.homogeneity(alpha, test.df(), test.firstSize(), test.secondSize());
    return samples.ofDistributions(
        evidence,
        Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
            .withFigure("statistic", test.statistic())
            .withFigure("df", test.df())
            .withFigure("p", test.p())
            .withCharts(() -> charts(test, charts)),
        detectable,
        "a move of " + Numbers.percent(detectable) + " of the values to other bins");
  }

  private static List<Chart> charts(Homogeneity test, SampleCharts charts) {
    return Stream.concat(
            Stream.of(ShapeCharts.bins(test, charts.quantity())), charts.distributions().stream())
        .toList();
  }

  private static UndecidedException oneBin() {
    return new UndecidedException(
        "so many values are equal that they fill only one bin in which each side expects five. Record more"
            + OR_KS
            + ".",
        USE_KS);
  }
}
