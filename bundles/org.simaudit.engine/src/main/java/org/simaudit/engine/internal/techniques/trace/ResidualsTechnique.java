package org.simaudit.engine.internal.techniques.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.Captions;
import org.simaudit.engine.internal.techniques.CurveVerdict;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.means.Detectable;
import org.simaudit.stats.internal.means.MeanDifference;
import org.simaudit.stats.internal.series.ResidualPatterns;

/** Looks for a pattern in the differences of two curves, and names it. */
public final class ResidualsTechnique implements Technique {
  private static final String ID = "residuals";

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Residual analysis",
          Family.TRACE_DRIVEN,
          Kind.TEST,
          "Fails if system minus model shows a pattern that noise cannot explain: an offset, a gain, a drift, a lag, a period, autocorrelation or changing variance.",
          "Use it to learn how a model that replays the system's inputs is wrong."
              + " It asks that only independent noise is left, so a close curve can fail: to accept small errors, use tube.",
          CurveVerdict.INPUTS,
          List.of(Parameter.ALPHA),
          FigureSets.of(
              FigureSets.TRACES,
              Figure.amount("rmse", "root mean square error"),
              Figure.number("order", "autoregressive order"),
              Figure.number("gain", "gain"),
              Figure.number("lag", "lag"),
              Figure.amount("drift", "drift"),
              Figure.number("period", "period"),
              Figure.number("autocorrelation", "correlation of neighbours"),
              Figure.number("scatterRatio", "scatter, second half over first")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Paired paired = Paired.of(evidence, ID, evidence.curves(), ResidualPatterns.FEWEST_PAIRS);
    Pairs pairs = paired.pairs();
    ResidualPatterns patterns =
        ResidualPatterns.of(pairs.at(), pairs.system(), pairs.model(), evidence::checkCancelled);
    double alpha = evidence.get(Parameter.ALPHA);
    boolean passes = patterns.p() >= alpha;
    MeanDifference offset = patterns.offset();
    double rmse = Descriptive.rms(paired.differences());
    PatternWords words = new PatternWords(pairs, evidence.unit(), patterns);
    String message =
        (passes ? "no pattern found in the errors" : words.finding(alpha))
            + ". "
            + Wording.sides(offset.first(), offset.second())
            + "; typical error "
            + Numbers.amount(rmse, evidence.unit())
            + "; "
            + Phrases.p(patterns.p(), alpha)
            + " ("
            + ResidualPatterns.TESTS
            + " tests of the residuals; "
            + pairs.description()
            + ").";
    Scale quantity = Captions.quantity(evidence);
    Outcome outcome =
        paired
            .outcome(passes, message, patterns.p())
            .withFigure("rmse", rmse)
            .withFigure("order", patterns.order())
            .withCharts(() -> charts(paired, quantity));
    if (passes) {
      double errors = Detectable.inErrors(alpha / ResidualPatterns.TESTS, offset.df());
      return Power.ofShift(
              evidence, errors * offset.standardError(), paired.system(), paired.model())
          .addTo(outcome);
    }
    return patterns
        .shape(alpha)
        .map(shape -> outcome.withFigure(PatternWords.figure(shape), words.size(shape)))
        .orElseGet(() -> Power.noteIfTiny(outcome, offset.estimate(), offset.first()));
  }

  private static List<Chart> charts(Paired paired, Scale quantity) {
    List<Chart> charts = new ArrayList<>(paired.scatterAndCurves(quantity));
    Collections.reverse(charts);
    return charts;
  }
}
