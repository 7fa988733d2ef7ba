package org.simaudit.engine.internal.techniques.criteria;

import java.util.List;
import java.util.Map;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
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
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Rounding;

/** Holds a model of energy use against the calibration limits of ASHRAE Guideline 14. */
public final class AshraeTechnique implements Technique {
  private static final String ID = "ashrae";
  private static final String HOURLY = "hourly";
  private static final String MONTHLY = "monthly";
  private static final double MINUTES_OF_SHORTEST_BILL = 25 * 24 * 60;

  private static final Parameter<String> INTERVAL =
      Parameter.withDefault(
          "interval",
          Domain.choice(HOURLY, MONTHLY),
          HOURLY,
          "What each value covers. The limits of NMBE and CV(RMSE) are 10% and 30% for hourly values, and 5% and 15% for monthly ones.");

  private static final Parameter<Integer> FITTED =
      Parameter.withDefault(
          "p",
          Domain.integer(0, 1000),
          1,
          "The number of fitted parameters, which is taken off the number of pairs.");

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "ASHRAE Guideline 14",
          Family.FIELD_CRITERIA,
          Kind.CRITERION,
          "Fails if the model's bias (NMBE) or its typical error (CV(RMSE)) exceeds the guideline's limit.",
          "Use it for the hourly or monthly energy use of a building."
              + " Both figures are shares of the system's mean, so they do not suit temperatures or net flows near 0.",
          CurveVerdict.INPUTS,
          List.of(INTERVAL, FITTED),
          FigureSets.of(
              FigureSets.CURVES,
              Figure.STATISTIC,
              Figure.number("nmbe", "NMBE (%)").withBetter(Better.NEARER_ZERO),
              Figure.number("cvrmse", "CV(RMSE) (%)").withBetter(Better.NEARER_ZERO)));

  /** A figure and its limit, in percent. */
  private record Check(String name, double value, double limit) {
    boolean holds() {
      return Rounding.difference(Math.abs(value), limit) <= 0;
    }

    String text() {
      return name
          + " "
          + Digits.toTellApart(Math.abs(value), limit).of(value)
          + (holds() ? "%, within " : "%, beyond ")
          + Numbers.exact(limit)
          + "%";
    }
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    CurveVerdict curves = CurveVerdict.of(evidence);
    Pairs pairs = curves.pairs();
    int fitted = evidence.get(FITTED);
    if (pairs.size() <= fitted) {
      throw new UndecidedException(
          ID
              + " takes more pairs than the parameter p, which is "
              + fitted
              + " ("
              + pairs.description()
              + "). Record more on both sides, or lower p.");
    }
    double mean = Divisors.mean(curves, "the guideline");
    double inflation = (double) pairs.size() / (pairs.size() - fitted);
    boolean hourly = evidence.get(INTERVAL).equals(HOURLY);
    Check bias =
        new Check("NMBE", 100 * inflation * (curves.agreement().bias() / mean), hourly ? 10 : 5);
    // Divided by a negative mean, any error would lie below the limit.
    double onePercent = Math.abs(mean) / Math.sqrt(inflation) / 100;
    Check error = new Check("CV(RMSE)", curves.agreement().rmse() / onePercent, hourly ? 30 : 15);
    boolean passes = bias.holds() && error.holds();
    Outcome outcome =
        curves
            .outcome(
                passes,
                error.value(),
                finding(bias, error, evidence.get(INTERVAL)),
                bias.text() + "; " + error.text())
            .withFigure("nmbe", bias.value())
            .withFigure("cvrmse", error.value())
            .withCharts(() -> curves.charts(error.limit() * onePercent));
    return passes && hourly && TimeStep.minutes(pairs).orElse(0) >= MINUTES_OF_SHORTEST_BILL
        ? outcome.withNote(
            Note.warning(
                "other-interval",
                "The values are a month or more apart, but were held to the wider limits for hourly ones. Set interval to monthly.",
                new Remedy.UseTechnique(
                    ID, Map.of(INTERVAL.name(), MONTHLY, FITTED.name(), Integer.toString(fitted)))))
        : outcome;
  }

  private static String finding(Check bias, Check error, String interval) {
    String limits = " ASHRAE Guideline 14 for " + interval + " values";
    if (bias.holds() && error.holds()) {
      return "the model meets" + limits;
    }
    return "the model misses"
        + limits
        + " in its "
        + (bias.holds() ? "typical error" : error.holds() ? "bias" : "bias and its typical error");
  }
}
