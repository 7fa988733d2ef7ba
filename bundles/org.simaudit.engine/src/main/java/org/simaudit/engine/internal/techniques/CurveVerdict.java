package org.simaudit.engine.internal.techniques;

import java.util.List;
import java.util.stream.Stream;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.Captions;
import org.simaudit.engine.internal.charts.PairCharts;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.agreement.PairedErrors;

/** Turns a figure of aligned pairs into an outcome, the same way for every criterion. */
public record CurveVerdict(Pairs pairs, PairedErrors agreement, Scale quantity) {
  /** The sources that a criterion on curves takes. */
  public static final List<Input> INPUTS =
      List.of(Input.one(Role.SYSTEM, Need.POINTS), Input.one(Role.MODEL, Need.POINTS));

  public static CurveVerdict of(Evidence evidence) {
    Pairs pairs = evidence.curves();
    PairedErrors agreement = PairedErrors.of(pairs.system(), pairs.model());
    if (!agreement.isFinite()) {
      throw Wording.tooLarge();
    }
    return new CurveVerdict(pairs, agreement, Captions.quantity(evidence));
  }

  public String unit() {
    return quantity.unit();
  }

  /** The curves and their differences, with the root mean square error that would just pass. */
  public List<Chart> charts(double allowedError) {
    return new PairCharts(quantity, pairs).curvesWithin("Typical error allowed", allowedError);
  }

  /** The curves and their differences, and a chart of the criterion's own. */
  public List<Chart> chartsAnd(Chart own) {
    return Stream.concat(new PairCharts(quantity, pairs).curves().stream(), Stream.of(own))
        .toList();
  }

  /**
   * The limit itself where only rounding, in values of this magnitude, sets the figure apart from
   * it.
   */
  public static double settled(double figure, double limit, double magnitude) {
    return Rounding.isNoise(figure - limit, magnitude) ? limit : figure;
  }

  /**
   * The outcome, with the model's bias named where that is most of a failure.
   *
   * @param finding the verdict in the modeler's terms
   * @param criterion the figure against its limit
   */
  public Outcome outcome(boolean passes, double statistic, String finding, String criterion) {
    // Beyond this share of the RMSE, the bias makes up most of the squared error.
    boolean biased = !passes && Math.abs(agreement.bias()) > Math.sqrt(0.5) * agreement.rmse();
    String bias =
        biased
            ? ", and is on average "
                + Wording.offBy(agreement.bias(), agreement.observedMean(), unit())
            : "";
    Digits digits = Digits.toTellApart(agreement.observedMean(), agreement.simulatedMean());
    String message =
        finding
            + bias
            + ". "
            + criterion
            + "; system mean "
            + digits.of(agreement.observedMean())
            + ", model mean "
            + digits.of(agreement.simulatedMean())
            + " ("
            + pairs.description()
            + ").";
    return Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
        .withFigure("statistic", statistic)
        .withFigure("system", agreement.observedMean())
        .withFigure("model", agreement.simulatedMean())
        .withFigure("estimate", agreement.bias())
        .withFigure("nSystem", pairs.size())
        .withFigure("nModel", pairs.size())
        .withFigure("missing", pairs.missing());
  }
}
