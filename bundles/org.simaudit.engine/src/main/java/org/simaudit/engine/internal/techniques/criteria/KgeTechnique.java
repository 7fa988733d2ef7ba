package org.simaudit.engine.internal.techniques.criteria;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.CriterionCharts;
import org.simaudit.engine.internal.techniques.CurveVerdict;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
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
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.agreement.KlingGupta;

/** Holds the Kling-Gupta efficiency of the model's curve against a limit. */
public final class KgeTechnique implements Technique {
  private static final String ID = "kge";

  private static final Parameter<Double> LIMIT =
      Parameter.withDefault(
          "limit",
          Domain.number("a number below 1", limit -> limit < 1),
          0.5,
          "The efficiency that the model must exceed. 1 is a perfect match, and -0.41 is as good as a flat line at the system's mean.");

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Kling-Gupta efficiency",
          Family.FIELD_CRITERIA,
          Kind.CRITERION,
          "Fails unless the model's timing, variation and mean together are close enough to the system's.",
          "Use it for a flow or another curve with a true zero, when you want to know which of the three is off."
              + " It compares the means as a ratio, so it misleads for temperatures in °C and for means near 0.",
          CurveVerdict.INPUTS,
          List.of(LIMIT),
          FigureSets.of(
              FigureSets.CURVES,
              Figure.number("statistic", "KGE").withBetter(Better.HIGHER),
              Figure.number("correlation", "correlation"),
              Figure.number("sdRatio", "ratio of the standard deviations"),
              Figure.number("meanRatio", "ratio of the means")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    CurveVerdict curves = CurveVerdict.of(evidence);
    Pairs pairs = curves.pairs();
    if (pairs.size() < 2) {
      throw Samples.tooFew(evidence, ID, pairs);
    }
    if (!Rounding.varies(pairs.system())) {
      throw Divisors.constant(pairs, "KGE");
    }
    Divisors.mean(curves, "KGE");
    KlingGupta parts = KlingGupta.of(pairs.system(), pairs.model());
    double limit = evidence.get(LIMIT);
    double kge = CurveVerdict.settled(parts.efficiency(), limit, 1 - limit);
    if (!Double.isFinite(kge)) {
      throw Wording.tooLarge();
    }
    boolean passes = kge > limit;
    String criterion =
        "KGE "
            + Wording.above(kge, limit)
            + "; correlation "
            + Numbers.brief(parts.correlation())
            + ", ratio of the standard deviations "
            + Numbers.brief(parts.sdRatio());
    return curves
        .outcome(
            passes,
            kge,
            passes ? "the model follows the system closely enough" : weakest(parts),
            criterion)
        .withFigure("limit", limit)
        .withFigure("correlation", parts.correlation())
        .withFigure("sdRatio", parts.sdRatio())
        .withFigure("meanRatio", parts.meanRatio())
        .withCharts(() -> curves.chartsAnd(chart(parts)));
  }

  private static String weakest(KlingGupta parts) {
    double timing = 1 - parts.correlation();
    double spread = Math.abs(parts.sdRatio() - 1);
    if (Math.abs(parts.meanRatio() - 1) >= Math.max(timing, spread)) {
      return "the model misses the system's level";
    }
    if (timing > spread) {
      return "the model does not rise and fall closely enough with the system";
    }
    return "the model varies " + (parts.sdRatio() < 1 ? "less" : "more") + " than the system";
  }

  private static Chart chart(KlingGupta parts) {
    return CriterionCharts.parts(
        "Parts of the efficiency",
        Scale.number("Model against system", ""),
        1,
        List.of("Correlation", "Ratio of spreads", "Ratio of means"),
        parts.correlation(),
        parts.sdRatio(),
        parts.meanRatio());
  }
}
