package org.simaudit.engine.internal.techniques;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.charts.DifferenceCharts;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.means.MeanComparisons;
import org.simaudit.stats.internal.means.MeanDifference;
import org.simaudit.stats.internal.means.SkewedDifference;

/**
 * Turns a difference of means into an outcome, the same way for every t procedure.
 *
 * @param method the procedure and what it compared, such as "Welch; means of 5 runs a side"
 */
public record MeanVerdict(MeanDifference difference, Sample system, Sample model, String method) {
  /** The verdict on two samples. */
  public static MeanVerdict of(
      MeanDifference difference, String procedure, Sample system, Sample model) {
    return new MeanVerdict(
        difference, system, model, procedure + "; " + Wording.samples(system, model));
  }

  /** Welch's comparison of two samples, or the one-sample comparison if one is an exact value. */
  public static MeanVerdict welch(
      Evidence evidence, String technique, Sample system, Sample model) {
    boolean exactSystem = system.basis() == Basis.EXACT;
    boolean exactModel = model.basis() == Basis.EXACT;
    if (exactSystem && exactModel) {
      throw Alternative.undecided(
          evidence,
          technique,
          "both sides are exact values, so there is no chance to allow for",
          "Give one side a dataset and a series");
    }
    Optional<MeanDifference> difference;
    if (exactSystem) {
      difference =
          MeanComparisons.oneSample(model.values(), system.values()[0])
              .map(MeanDifference::reversed);
    } else if (exactModel) {
      difference = MeanComparisons.oneSample(system.values(), model.values()[0]);
    } else {
      difference = MeanComparisons.welch(system.values(), model.values());
    }
    if (difference.isEmpty()) {
      throw !exactSystem && system.size() < 2
          ? Samples.tooFew(evidence, technique, Role.SYSTEM, system)
          : Samples.tooFew(evidence, technique, Role.MODEL, model);
    }
    return of(
        difference.get(), exactSystem || exactModel ? "one-sample t" : "Welch", system, model);
  }

  /** Fails if the p-value is below the node's alpha. It includes what {@link Power} says. */
  public Outcome outcome(Evidence evidence) {
    return outcome(evidence, SampleCharts::distributions);
  }

  /** The same, with other charts to follow those of the runs and the interval. */
  public Outcome outcome(Evidence evidence, Function<SampleCharts, List<Chart>> further) {
    requireFinite(difference);
    Interval interval = difference.interval(evidence.get(Parameter.ALPHA));
    return outcome(evidence, further, difference.p(), interval, difference);
  }

  /** Welch's comparison of two skewed samples, by the widened interval. */
  public static Outcome widened(
      Evidence evidence, SkewedDifference skewed, Sample system, Sample model) {
    requireFinite(skewed.welch());
    double alpha = evidence.get(Parameter.ALPHA);
    return of(skewed.welch(), "Welch, widened for skew", system, model)
        .outcome(
            evidence,
            SampleCharts::distributions,
            skewed.p(),
            skewed.interval(alpha),
            skewed.widest(alpha));
  }

  private static void requireFinite(MeanDifference difference) {
    if (!difference.isFinite()) {
      throw Wording.tooLarge();
    }
  }

  private Outcome outcome(
      Evidence evidence,
      Function<SampleCharts, List<Chart>> further,
      double p,
      Interval interval,
      MeanDifference widest) {
    double alpha = evidence.get(Parameter.ALPHA);
    boolean passes = p >= alpha;
    String message = finding(passes, evidence.unit()) + ". " + evidenceFor(interval, alpha);
    SampleCharts charts = SampleCharts.of(evidence, system, model);
    Outcome outcome =
        Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
            .withCharts(
                () -> {
                  Chart gap =
                      new DifferenceCharts(
                              charts.quantity(),
                              difference.estimate(),
                              interval,
                              Wording.level(alpha))
                          .of("mean", passes);
                  return Stream.concat(
                          Stream.of(charts.rows(), gap), further.apply(charts).stream())
                      .toList();
                })
            .withFigure("system", difference.first())
            .withFigure("model", difference.second())
            .withFigure("estimate", difference.estimate())
            .withFigure("low", interval.low())
            .withFigure("high", interval.high())
            .withFigure("statistic", difference.statistic())
            .withFigure("df", difference.df())
            .withFigure("p", p)
            .withFigure("nSystem", system.size())
            .withFigure("nModel", model.size());
    if (passes) {
      return Power.ofError(evidence, widest.standardError(), widest.df(), system, model)
          .addTo(outcome);
    }
    return difference.standardError() > 0
        ? Power.noteIfTiny(outcome, difference.estimate(), difference.first())
        : outcome.withNote(noScatter());
  }

  private String finding(boolean passes, String unit) {
    return passes
        ? "no difference found"
        : "the model is " + Wording.offBy(difference.estimate(), difference.first(), unit);
  }

  private String evidenceFor(Interval interval, double alpha) {
    return Wording.sides(difference.first(), difference.second())
        + "; "
        + Wording.interval(alpha, "the difference", interval)
        + " ("
        + method
        + ").";
  }

  private static Note noScatter() {
    return Note.info(
        "no-scatter",
        "These data show no chance variation, so any difference fails, however small."
            + " If the runs should vary, check their seeds. If not, set a tolerance with inspection.",
        Alternative.INSPECTION.remedy());
  }
}
