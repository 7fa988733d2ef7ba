package org.simaudit.engine.internal.techniques.criteria;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.CriterionCharts;
import org.simaudit.engine.internal.techniques.CurveVerdict;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Figure.Better;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.stats.internal.agreement.Theil;

/** Holds Theil's inequality coefficient against a limit, and says where the error comes from. */
public final class TheilTechnique implements Technique {
  private static final Parameter<Double> LIMIT =
      Parameter.required(
          "limit",
          Domain.number("a number of at least 0 and below 1", limit -> limit >= 0 && limit < 1),
          "The largest coefficient to accept. 0 is a perfect match, and 1 the worst there is.");

  private static final Declaration DECLARATION =
      new Declaration(
          "theil",
          "Theil's inequality coefficient",
          Family.FIELD_CRITERIA,
          Kind.CRITERION,
          "Fails if the typical error, as a share of the size of both curves, exceeds the limit.",
          "Use it to learn whether a curve's error lies in its mean, its variation or its single points."
              + " Values far from 0, such as temperatures in kelvin, make the coefficient small whatever the fit.",
          CurveVerdict.INPUTS,
          List.of(LIMIT),
          FigureSets.of(
              FigureSets.CURVES,
              Figure.number("statistic", "Theil's coefficient").withBetter(Better.LOWER),
              Figure.number("um", "share of the error in the mean"),
              Figure.number("us", "share of the error in the spread"),
              Figure.number("uc", "share of the error in single points")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    CurveVerdict curves = CurveVerdict.of(evidence);
    Theil theil = Theil.of(curves.pairs().system(), curves.pairs().model(), curves.agreement());
    if (!Double.isFinite(theil.size())) {
      throw Wording.tooLarge();
    }
    double limit = evidence.get(LIMIT);
    double u = CurveVerdict.settled(theil.u(), limit, limit);
    boolean passes = u <= limit;
    String criterion = "Theil's U " + Wording.atMost(u, "", limit) + (u == 0 ? "" : shares(theil));
    return curves
        .outcome(
            passes,
            u,
            passes
                ? "the model stays close enough to the system"
                : "the model strays too far from the system",
            criterion)
        .withFigure("limit", limit)
        .withFigure("um", theil.bias())
        .withFigure("us", theil.variance())
        .withFigure("uc", theil.covariance())
        .withCharts(() -> curves.chartsAnd(chart(theil)));
  }

  private static String shares(Theil theil) {
    return "; of the squared error, "
        + Math.round(100 * theil.bias())
        + "% lies in the mean, "
        + Math.round(100 * theil.variance())
        + "% in the spread and "
        + Math.round(100 * theil.covariance())
        + "% in single points";
  }

  private static Chart chart(Theil theil) {
    return CriterionCharts.parts(
        "Where the error lies",
        Scale.number("Share of the squared error", "%"),
        0,
        List.of("Mean", "Spread", "Single points"),
        100 * theil.bias(),
        100 * theil.variance(),
        100 * theil.covariance());
  }
}
