package org.simaudit.engine.internal.techniques.closeness;

import java.util.Arrays;
import java.util.List;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.charts.Captions;
import org.simaudit.engine.internal.charts.PairCharts;
import org.simaudit.engine.internal.techniques.CurveVerdict;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Tolerance;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Figure.Better;
import org.simaudit.engine.technique.Overlay;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Rounding;

/** Holds each of the model's points against a band around the system's curve. */
public final class TubeTechnique implements Technique {
  private static final Parameter<Double> RANGE =
      Parameter.optional(
          "range",
          Domain.atLeast(0),
          "The difference to accept, as a share of the system's range from its least value to its greatest. It counts as an absolute tolerance.");

  private static final Parameter<Double> TIME =
      Parameter.withDefault(
          "time",
          Domain.atLeast(0),
          0.0,
          "How early or late the model may be, in the unit of the system's axis, or in seconds if that has dates.");

  private static final Parameter<Double> SHARE =
      Parameter.withDefault(
          "share",
          Domain.number("a number of at least 0 and below 1", share -> share >= 0 && share < 1),
          0.0,
          "The share of the model's points that may lie outside the tube: 0.01 is 1%.");

  private static final Declaration DECLARATION =
      new Declaration(
          "tube",
          "Curve within a tube",
          Family.CLOSENESS,
          Kind.CRITERION,
          "Fails if more than a given share of the model's points lie outside the tolerance around the system's curve.",
          "Use it for a curve that must be right everywhere, such as a step response or a reference result."
              + " Give it a tolerance in time if the curve has jumps or steep flanks.",
          CurveVerdict.INPUTS,
          List.of(Tolerance.RELATIVE, Tolerance.ABSOLUTE, RANGE, TIME, SHARE),
          FigureSets.of(
              FigureSets.SIZES,
              Figure.LIMIT,
              FigureSets.MISSING,
              FigureSets.OUTSIDE,
              Figure.number("statistic", "share outside the tube").withBetter(Better.LOWER)));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public boolean judgesDifferences(Arguments arguments) {
    return arguments.find(Tolerance.ABSOLUTE).isPresent()
        && Tolerance.relative(arguments) == 0
        && arguments.find(RANGE).isEmpty()
        && arguments.get(TIME) == 0;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Overlay overlay = evidence.overlay(evidence.get(TIME));
    Arguments tolerance = withRange(evidence.arguments(), overlay.systemRange());
    double absolute = tolerance.find(Tolerance.ABSOLUTE).orElse(0.0);
    Tube tube = Tube.around(overlay, absolute, Tolerance.relative(tolerance));
    Pairs pairs = tube.pairs();
    double share = (double) tube.outside().length / pairs.size();
    boolean passes = Rounding.difference(share, evidence.get(SHARE)) <= 0;
    if (!passes
        && overlay.systemRange() == 0
        && evidence.arguments().find(RANGE).orElse(0.0) > 0
        && absolute == 0
        && Tolerance.relative(tolerance) == 0) {
      throw new UndecidedException(
          "flat-system",
          "the system's curve is flat, so a share of its range gives a tube of no width. Give the parameter absolute or relative too.");
    }
    PairCharts charts = new PairCharts(Captions.quantity(evidence), pairs);
    Outcome outcome =
        Outcome.of(
                passes ? Verdict.PASS : Verdict.FAIL,
                finding(tube, passes, evidence)
                    + ". "
                    + width(tolerance, evidence.unit())
                    + " ("
                    + pairs.description()
                    + ").")
            .withFigure("outside", tube.outside().length)
            .withFigure("statistic", share)
            .withFigure("limit", evidence.get(SHARE))
            .withFigure("nSystem", overlay.systemPoints())
            .withFigure("nModel", pairs.size())
            .withFigure("missing", pairs.missing())
            .withCharts(() -> charts.tube(tube.low(), tube.high(), tube.outside()));
    if (passes) {
      return outcome;
    }
    boolean collapsed =
        absolute == 0
            && Arrays.stream(tube.outside())
                .anyMatch(i -> tube.low()[i] == 0 && tube.high()[i] == 0);
    return collapsed && Tolerance.relative(tolerance) > 0
        ? outcome.withNote(
            Note.info(
                "zero-tolerance",
                "Where the system is 0, a relative tolerance accepts nothing else. Give the parameter absolute or range."))
        : outcome;
  }

  private static Arguments withRange(Arguments arguments, double range) {
    if (arguments.find(RANGE).isEmpty()) {
      return arguments;
    }

    double width = arguments.get(RANGE) * range;
    if (!Double.isFinite(width)) {
      throw Wording.tooLarge();
    }
    return arguments.with(
        Tolerance.ABSOLUTE, Math.max(width, arguments.find(Tolerance.ABSOLUTE).orElse(0.0)));
  }

  private static String finding(Tube tube, boolean passes, Evidence evidence) {
    Pairs pairs = tube.pairs();
    if (tube.outside().length == 0) {
      return "the model stays inside the tube around the system";
    }
    int worst = tube.worst();
    double excess = tube.excess(worst);
    return (passes
            ? "the model stays inside the tube often enough: it leaves it at "
            : "the model leaves the tube around the system at ")
        + tube.outside().length
        + " of "
        + Numbers.count(pairs.size(), "point")
        + (tube.outside().length > 1
            ? ", first at " + place(pairs, tube.outside()[0]) + ", and lies at worst "
            : ", and lies ")
        + Numbers.amount(Math.abs(excess), evidence.unit())
        + (excess > 0 ? " above it at " : " below it at ")
        + place(pairs, worst);
  }

  private static String place(Pairs pairs, int index) {
    return pairs.basis() == Basis.OBSERVATIONS
        ? AxisText.place(pairs.axis(), pairs.at()[index])
        : "pair " + Numbers.exact(pairs.at()[index]);
  }

  private static String width(Arguments tolerance, String unit) {
    double absolute = tolerance.find(Tolerance.ABSOLUTE).orElse(0.0);
    double relative = Tolerance.relative(tolerance);
    String fixed = Numbers.amount(absolute, unit);
    String share = Numbers.exact(100 * relative) + "%";
    double time = tolerance.get(TIME);
    double outside = tolerance.get(SHARE);
    return "The tube allows "
        + (relative == 0
            ? fixed
            : absolute == 0 ? share : "the wider of " + fixed + " and " + share)
        + " either way"
        + (time > 0 ? ", and " + Numbers.exact(time) + " along the axis" : "")
        + (outside > 0
            ? "; " + Numbers.exact(100 * outside) + "% of the points may lie outside"
            : "");
  }
}
