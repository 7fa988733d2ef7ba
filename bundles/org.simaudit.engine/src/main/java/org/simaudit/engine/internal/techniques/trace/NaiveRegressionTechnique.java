package org.simaudit.engine.internal.techniques.trace;

import java.util.List;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.Captions;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Samples;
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
import org.simaudit.stats.internal.regression.ZeroLine;

/** The usual test of the 45-degree line, with a warning that it fails correct models. */
public final class NaiveRegressionTechnique implements Technique {
  private static final String ID = "naive-regression";

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Naive regression test",
          Family.TRACE_DRIVEN,
          Kind.TEST,
          "Fails if the regression of the model on the system does not have intercept 0 and slope 1.",
          "Use it only to reproduce published results: it fails a correct model far more often than alpha says."
              + " For decisions, use kleijnen, which takes the same data.",
          Samples.INPUTS,
          List.of(Parameter.ALPHA),
          FigureSets.of(
              FigureSets.TRACES,
              FigureSets.DF_DENOMINATOR,
              FigureSets.SLOPE,
              Figure.amount("intercept", "intercept")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Paired paired = Paired.of(evidence, ID, evidence.pairs(), KleijnenTechnique.FEWEST_PAIRS);
    Pairs pairs = paired.pairs();
    // The model is a + b·x just where system minus model is -a + (1 - b)·x.
    ZeroLine line = ZeroLine.of(pairs.system(), paired.differences());
    evidence.checkCancelled();
    double intercept = 0 - line.intercept();
    double slope = 1 - line.slope().estimate();
    double alpha = evidence.get(Parameter.ALPHA);
    paired.requireSlope(line, alpha, "the system's value");
    boolean passes = line.p() >= alpha;
    String message =
        (passes ? "no departure found from" : "the pairs depart from")
            + " the line model = system. Intercept "
            + Numbers.amount(intercept, evidence.unit())
            + ", slope "
            + Wording.factor(slope)
            + "; "
            + Phrases.test(line, alpha)
            + " (naive regression; "
            + pairs.description()
            + ").";
    Scale quantity = Captions.quantity(evidence);
    Outcome outcome =
        paired
            .outcome(passes, message, line.p())
            .withFigure("statistic", line.statistic())
            .withFigure("df", line.terms())
            .withFigure("dfDenominator", line.df())
            .withFigure("intercept", intercept)
            .withFigure("slope", slope)
            .withCharts(() -> paired.scatterAndCurves(quantity))
            .withNote(miscalibrated(KleijnenTechnique.line(paired).p(), alpha))
            .withNotes(Assumptions.independent(evidence, pairs));
    return passes
        ? Power.ofShift(evidence, line.detectableOffset(alpha), paired.system(), paired.model())
            .addTo(outcome)
        : outcome;
  }

  private static Note miscalibrated(double p, double alpha) {
    return Note.warning(
        "miscalibrated",
        "Chance alone pulls the slope of a correct model below 1, so this test fails it far more often than alpha says,"
            + " and can pass a model that varies too much. On the same data, kleijnen "
            + (p >= alpha ? "passes" : "fails")
            + " ("
            + Phrases.p(p, alpha)
            + "). Use it instead.",
        Alternative.use(KleijnenTechnique.ID));
  }
}
