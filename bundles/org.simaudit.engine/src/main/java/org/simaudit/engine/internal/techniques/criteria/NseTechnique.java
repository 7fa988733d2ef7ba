package org.simaudit.engine.internal.techniques.criteria;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.CurveVerdict;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Figure.Better;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.stats.internal.Descriptive;

/** Holds the Nash-Sutcliffe efficiency of the model's curve against a limit. */
public final class NseTechnique implements Technique {
  static final String ID = "nse";

  private static final Parameter<Double> LIMIT =
      Parameter.withDefault(
          "limit",
          Domain.number("a number below 1", limit -> limit < 1),
          0.5,
          "The efficiency that the model must exceed. 1 is a perfect match, and 0 is as good as a flat line at the system's mean.");

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Nash-Sutcliffe efficiency",
          Family.FIELD_CRITERIA,
          Kind.CRITERION,
          "Fails unless the model reproduces more than the limit's share of the system's variation, point by point.",
          "Use it for a curve that the model should follow over time, such as a flow or a temperature."
              + " It needs no unit, but peaks weigh heavily, and a system that hardly varies makes it harsh.",
          CurveVerdict.INPUTS,
          List.of(LIMIT),
          FigureSets.of(
              FigureSets.CURVES, Figure.number("statistic", "NSE").withBetter(Better.HIGHER)));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    CurveVerdict curves = CurveVerdict.of(evidence);
    if (curves.pairs().size() < 2) {
      throw Samples.tooFew(evidence, ID, curves.pairs());
    }
    double limit = evidence.get(LIMIT);
    double nse =
        CurveVerdict.settled(
            curves.agreement().nse().orElseThrow(() -> Divisors.constant(curves.pairs(), "NSE")),
            limit,
            1 - limit);
    boolean passes = nse > limit;
    String criterion = "NSE " + Wording.above(nse, limit);
    return curves
        .outcome(passes, nse, finding(passes, nse), criterion)
        .withFigure("limit", limit)
        .withCharts(() -> curves.charts(allowedError(curves.pairs(), limit)));
  }

  // NSE = 1 - (RMSE / s)^2, where s is the system's standard deviation with the divisor n.
  private static double allowedError(Pairs pairs, double limit) {
    return Descriptive.sd(pairs.system())
        * Math.sqrt((1 - limit) * (pairs.size() - 1) / pairs.size());
  }

  private static String finding(boolean passes, double nse) {
    if (passes) {
      return "the model follows the system closely enough";
    }
    return nse < 0
        ? "the model follows the system worse than a flat line would"
        : "the model does not follow the system closely enough";
  }
}
