package org.simaudit.engine.internal.techniques.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.simaudit.engine.Note;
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
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.agreement.Geh;

/** Asks that enough of the model's traffic counts have a small GEH. */
public final class GehTechnique implements Technique {
  private static final double HOUR = 60;

  private static final Parameter<Double> LIMIT =
      Parameter.withDefault("limit", Domain.above(0), 5.0, "The GEH below which a count matches.");

  private static final Parameter<Double> SHARE =
      Parameter.withDefault(
          "share",
          Domain.aboveUpTo(0, 1),
          0.85,
          "The share of the counts that must match: 0.85 is 85%.");

  private static final Parameter<Double> MINUTES =
      Parameter.withDefault(
          "minutes",
          Domain.above(0),
          HOUR,
          "The minutes that each count covers. Leave it at 60 if the values are flows per hour.");

  private static final Declaration DECLARATION =
      new Declaration(
          "geh",
          "GEH of traffic counts",
          Family.FIELD_CRITERIA,
          Kind.CRITERION,
          "Fails if too few of the model's counts have a GEH below the limit.",
          "Use it for counts of vehicles, by place or by time. It allows a larger relative error on a quiet road than on a busy one."
              + " It is meant for hourly flows: give the minutes of shorter counts, or they pass too easily.",
          CurveVerdict.INPUTS,
          List.of(LIMIT, SHARE, MINUTES),
          FigureSets.of(
              FigureSets.CURVES,
              FigureSets.OUTSIDE,
              Figure.number("statistic", "share of matching counts").withBetter(Better.HIGHER),
              Figure.number("largestGeh", "largest GEH")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    CurveVerdict curves = CurveVerdict.of(evidence);
    Pairs pairs = curves.pairs();
    requireCounts(pairs.system(), "system");
    requireCounts(pairs.model(), "model");
    double limit = evidence.get(LIMIT);
    double needed = evidence.get(SHARE);
    double[] geh = Geh.of(pairs.system(), pairs.model(), evidence.get(MINUTES));
    int[] outside = outside(geh, limit);
    double share = shareInside(outside, pairs);
    double largest = Descriptive.magnitude(geh);
    boolean passes = Rounding.difference(share, needed) >= 0;
    String criterion =
        "GEH below "
            + Numbers.exact(limit)
            + " for "
            + (pairs.size() - outside.length)
            + " of "
            + pairs.size()
            + " ("
            + Digits.toTellApart(100 * share, 100 * needed).of(100 * share)
            + "%, where "
            + Numbers.exact(100 * needed)
            + "% are needed), at most "
            + Digits.toTellApart(largest, limit).of(largest);
    PairCharts charts = new PairCharts(curves.quantity(), pairs);
    return curves
        .outcome(
            passes,
            share,
            passes
                ? "the model matches enough of the counts"
                : "the model matches too few of the counts",
            criterion)
        .withFigure("outside", outside.length)
        .withFigure("largestGeh", largest)
        .withNotes(passes ? shorterCounts(evidence, pairs) : List.of())
        .withCharts(() -> charts.scores("GEH", geh, limit, outside));
  }

  private static int[] outside(double[] geh, double limit) {
    return IntStream.range(0, geh.length)
        .filter(i -> !(Rounding.difference(geh[i], limit) < 0))
        .toArray();
  }

  private static double shareInside(int[] outside, Pairs pairs) {
    return (double) (pairs.size() - outside.length) / pairs.size();
  }

  // The values may well be flows per hour, so this speaks only where the verdict hangs on it.
  private static List<Note> shorterCounts(Evidence evidence, Pairs pairs) {
    double step = TimeStep.minutes(pairs).orElse(HOUR);
    if (evidence.get(MINUTES) != HOUR || step >= HOUR || evidence.unit().contains("/h")) {
      return List.of();
    }
    int[] outside = outside(Geh.of(pairs.system(), pairs.model(), step), evidence.get(LIMIT));
    return Rounding.difference(shareInside(outside, pairs), evidence.get(SHARE)) >= 0
        ? List.of()
        : List.of(
            Note.warning(
                "other-interval",
                "The values are "
                    + Numbers.brief(step)
                    + " min apart, and were taken as flows per hour. If they are counts, the model fails: set minutes to "
                    + Numbers.brief(step)
                    + "."));
  }

  private static void requireCounts(double[] values, String side) {
    double least = Arrays.stream(values).min().orElseThrow();
    if (least < 0) {
      throw new UndecidedException(
          "geh takes counts, but the "
              + side
              + " has the value "
              + Numbers.brief(least)
              + ". If that stands for a gap, name it in the dataset's 'missing'.");
    }
  }
}
