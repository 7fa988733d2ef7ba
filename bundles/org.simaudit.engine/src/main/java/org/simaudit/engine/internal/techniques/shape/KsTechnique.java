package org.simaudit.engine.internal.techniques.shape;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Figure.Better;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.distributions.DetectableShape;
import org.simaudit.stats.internal.distributions.Smirnov;

/** Compares two distributions by the widest gap between their distribution functions. */
public final class KsTechnique implements Technique {
  static final String ID = "ks";

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Kolmogorov-Smirnov test",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if the two distribution functions are further apart, somewhere, than chance can explain.",
          "Finds differences in level, spread and shape, in data of any distribution."
              + " It pools the values of all runs, which is sound only if they do not depend on each other; otherwise give the sources a statistic.",
          List.of(Input.one(Role.SYSTEM, Need.POINTS), Input.one(Role.MODEL, Need.POINTS)),
          List.of(Parameter.ALPHA),
          FigureSets.of(
              FigureSets.SHAPES,
              Figure.number("statistic", "widest gap between the distributions")
                  .withBetter(Better.LOWER)));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    ShapeSamples samples = ShapeSamples.pooled(evidence);
    Smirnov test = Smirnov.of(samples.order(), evidence::checkCancelled);
    double alpha = evidence.get(Parameter.ALPHA);
    Verdict verdict = verdict(samples, test, alpha);
    Digits digits = Digits.toTellApart(100 * test.first(), 100 * test.second());
    String gap =
        test.statistic() == 0
            ? "The distribution functions are the same"
            : "%s%% of the system's values are at most %s, and %s%% of the model's"
                .formatted(
                    digits.of(100 * test.first()),
                    Numbers.withUnit(Numbers.withDigits(test.at(), 6), evidence.unit()),
                    digits.of(100 * test.second()));
    String method = test.exact() ? "exact Kolmogorov-Smirnov" : "Kolmogorov-Smirnov";
    String message =
        finding(verdict, test, alpha) + ". " + gap + "; " + samples.basis(test.p(), alpha, method);
    SampleCharts charts = samples.charts(evidence);
    double detectable =
        DetectableShape.smirnov(alpha, samples.system().size(), samples.model().size());
    return samples.ofDistributions(
        evidence,
        Outcome.of(verdict, message)
            .withFigure("statistic", test.statistic())
            .withFigure("p", test.p())
            .withCharts(() -> ShapeCharts.widestGap(charts, test, verdict)),
        detectable,
        "a gap of " + Numbers.percent(detectable) + " between the distribution functions");
  }

  private static Verdict verdict(ShapeSamples samples, Smirnov test, double alpha) {
    // An exact p-value may equal alpha, and rounding must not make that a failure.
    if (Rounding.difference(test.p(), alpha) < 0) {
      return Verdict.FAIL;
    }
    double least = Smirnov.leastP(samples.system().size(), samples.model().size());
    return Rounding.difference(least, alpha) < 0 ? Verdict.PASS : Verdict.UNDECIDED;
  }

  private static String finding(Verdict verdict, Smirnov test, double alpha) {
    if (verdict == Verdict.UNDECIDED) {
      int enough = 2;
      while (Rounding.difference(Smirnov.leastP(enough, enough), alpha) >= 0) {
        enough++;
      }
      return "there are too few values for any model to fail. Record at least "
          + enough
          + " a side";
    }
    return verdict == Verdict.PASS
        ? "no difference in distribution found"
        : "the distributions differ: the model has too %s low values"
            .formatted(test.second() > test.first() ? "many" : "few");
  }
}
