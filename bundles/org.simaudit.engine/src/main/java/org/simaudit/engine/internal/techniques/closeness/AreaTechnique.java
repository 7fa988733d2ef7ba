package org.simaudit.engine.internal.techniques.closeness;

import java.util.List;
import java.util.stream.Stream;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.charts.SampleCharts;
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
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.distributions.AreaMetric;

/** Holds the area between the two sides' distribution functions against a limit. */
public final class AreaTechnique implements Technique {
  private static final Parameter<Double> LIMIT =
      Parameter.required(
          "limit",
          Domain.atLeast(0),
          "The largest area to accept, in the unit of the data. A model that is merely shifted by 2 has an area of 2.");

  private static final Declaration DECLARATION =
      new Declaration(
          "area",
          "Area between the distributions",
          Family.CLOSENESS,
          Kind.CRITERION,
          "Fails if the area between the distribution functions of the system and the model exceeds the limit.",
          "Use it when the spread and the shape matter as well as the mean, and you can say in the data's unit how close is close enough."
              + " It makes no allowance for chance: small samples of the same distribution also leave an area.",
          List.of(
              Input.oneOrValue(Role.SYSTEM, Need.POINTS),
              Input.oneOrValue(Role.MODEL, Need.POINTS)),
          List.of(LIMIT),
          FigureSets.of(
              FigureSets.LEVELS,
              FigureSets.BIAS,
              Figure.amount("limit", "limit"),
              Figure.amount("statistic", "area between the distributions")
                  .withBetter(Better.LOWER)));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Sample system = evidence.system().pooled();
    Sample model = evidence.model().pooled();
    double limit = evidence.get(LIMIT);
    AreaMetric metric = AreaMetric.between(system.values(), model.values());
    double area = CurveVerdict.settled(metric.area(), limit, Math.max(limit, metric.magnitude()));
    if (!Double.isFinite(area)) {
      throw Wording.tooLarge();
    }
    double systemMean = Descriptive.mean(system.values());
    double modelMean = Descriptive.mean(model.values());
    double shift = Rounding.difference(systemMean, modelMean);
    boolean passes = area <= limit;
    String message =
        (passes
                ? "the model's distribution is close enough to the system's"
                : failure(area, shift, systemMean, evidence.unit()))
            + ". Area "
            + Wording.atMost(area, evidence.unit(), limit)
            + " ("
            + Wording.samples(system, model)
            + ").";
    SampleCharts charts = SampleCharts.of(evidence, system, model);
    return Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
        .withFigure("statistic", area)
        .withFigure("limit", limit)
        .withFigure("system", systemMean)
        .withFigure("model", modelMean)
        .withFigure("estimate", shift)
        .withFigure("nSystem", system.size())
        .withFigure("nModel", model.size())
        .withCharts(
            () ->
                Stream.concat(charts.distributions().stream(), Stream.of(charts.rows())).toList());
  }

  // The area is never less than the gap between the means; the rest is spread and shape.
  private static String failure(double area, double shift, double systemMean, String unit) {
    return "the model's distribution is too far from the system's, "
        + (Math.abs(shift) > area / 2
            ? "mostly because its mean is " + Wording.offBy(shift, systemMean, unit)
            : "mostly in its spread or shape");
  }
}
