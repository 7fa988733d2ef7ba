package org.simaudit.engine.internal.techniques.criteria;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.CurveVerdict;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Figure.Better;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.stats.internal.agreement.PairedErrors;

/** Holds the root mean square error of the model's curve against a limit. */
public final class RmseTechnique implements Technique {

  private static final Parameter<Double> LIMIT =
      Parameter.required(
          "limit",
          Domain.atLeast(0),
          "The largest typical error to accept, in the unit of the data.");

  private static final Declaration DECLARATION =
      new Declaration(
          "rmse",
          "Root mean square error",
          Family.FIELD_CRITERIA,
          Kind.CRITERION,
          "Fails if the typical distance between the model's points and the system's exceeds the limit.",
          "Use it for a curve when you can say in its own unit how large an error is acceptable."
              + " A few large errors weigh more than many small ones.",
          CurveVerdict.INPUTS,
          List.of(LIMIT),
          FigureSets.of(
              FigureSets.CURVES,
              Figure.amount("statistic", "RMSE").withBetter(Better.LOWER),
              Figure.amount("limit", "limit"),
              Figure.amount("mae", "mean absolute error")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public boolean judgesDifferences(Arguments arguments) {
    return true;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    CurveVerdict curves = CurveVerdict.of(evidence);
    PairedErrors agreement = curves.agreement();
    double limit = evidence.get(LIMIT);
    double rmse =
        CurveVerdict.settled(agreement.rmse(), limit, Math.max(limit, agreement.magnitude()));
    boolean passes = rmse <= limit;
    String criterion = "RMSE " + Wording.atMost(rmse, curves.unit(), limit);
    String finding =
        passes
            ? "the model stays close enough to the system"
            : "the model strays too far from the system";
    return curves
        .outcome(passes, rmse, finding, criterion)
        .withFigure("mae", agreement.mae())
        .withFigure("limit", limit)
        .withCharts(() -> curves.charts(limit));
  }
}
