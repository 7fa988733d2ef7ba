package org.simaudit.engine.internal.techniques.criteria;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.charts.PairCharts;
import org.simaudit.engine.internal.techniques.CurveVerdict;
import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Figure.Better;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;

/** Holds the model's total against the system's, in percent. */
public final class PbiasTechnique implements Technique {
  private static final Parameter<Double> LIMIT =
      Parameter.withDefault(
          "limit",
          Domain.atLeast(0),
          25.0,
          "The largest bias to accept either way, in percent of the system's total.");

  private static final Declaration DECLARATION =
      new Declaration(
          "pbias",
          "Percent bias",
          Family.FIELD_CRITERIA,
          Kind.CRITERION,
          "Fails if the model's total differs from the system's by more than the limit.",
          "Use it for a volume or a load that must add up over the whole span."
              + " Errors of opposite sign cancel, so check the curve's shape with nse or kge as well.",
          CurveVerdict.INPUTS,
          List.of(LIMIT),
          FigureSets.of(
              FigureSets.CURVES,
              Figure.number("statistic", "percent bias").withBetter(Better.NEARER_ZERO)));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    CurveVerdict curves = CurveVerdict.of(evidence);
    double mean = Divisors.mean(curves, "PBIAS");
    double limit = evidence.get(LIMIT);
    double bias = curves.agreement().bias();
    double percent = 100 * (bias / mean);
    double size = CurveVerdict.settled(Math.abs(percent), limit, limit);
    boolean passes = size <= limit;
    double pbias = Math.signum(percent) * size;
    String criterion =
        "PBIAS "
            + Digits.toTellApart(size, limit).of(pbias)
            + (passes ? "%, within" : "%, beyond")
            + " the limit of ±"
            + Numbers.exact(limit)
            + "%";
    String finding =
        passes
            ? "the model's total is close enough to the system's"
            : "the model " + (bias > 0 ? "falls short of" : "exceeds") + " the system's total";
    PairCharts charts = new PairCharts(curves.quantity(), curves.pairs());
    return curves
        .outcome(passes, pbias, finding, criterion)
        .withFigure("limit", limit)
        .withCharts(() -> charts.curvesWithin("Mean error allowed", Math.abs(mean) * limit / 100));
  }
}
