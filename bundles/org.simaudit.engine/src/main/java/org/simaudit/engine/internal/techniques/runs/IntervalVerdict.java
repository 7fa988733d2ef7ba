package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import java.util.function.Supplier;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.DifferenceCharts;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.stats.internal.Interval;

/**
 * Turns an interval for the difference of any statistic into an outcome.
 *
 * @param name of the statistic, such as "median"
 * @param system its value in the system
 * @param model its value in the model
 */
record IntervalVerdict(
    String name, double system, double model, double estimate, Interval interval) {
  static final String MEAN = "mean";

  /**
   * Fails if the interval excludes zero.
   *
   * @param unit of the statistic
   * @param power what a pass is worth
   */
  Outcome outcome(
      Evidence evidence, TwoSamples samples, String procedure, String unit, Supplier<Power> power) {
    if (!Double.isFinite(interval.high() - interval.low())) {
      throw Wording.tooLarge();
    }
    boolean passes = interval.low() <= 0 && interval.high() >= 0;
    boolean mean = name.equals(MEAN);
    double alpha = evidence.get(Parameter.ALPHA);
    String finding =
        passes
            ? "no difference found" + (mean ? "" : " in the " + name)
            : "the model"
                + (mean ? "" : "'s " + name)
                + " is "
                + Wording.offBy(estimate, system, unit);
    Outcome outcome =
        samples.completed(
            evidence,
            withFigures(
                Outcome.of(
                    passes ? Verdict.PASS : Verdict.FAIL,
                    finding + ". " + evidenceFor(alpha) + " (" + samples.method(procedure) + ").")),
            charts ->
                List.of(
                    charts.rows(),
                    new DifferenceCharts(
                            Scale.number(name, unit), estimate, interval, Wording.level(alpha))
                        .of(name, passes)));
    // The note on a tiny difference points to equivalence, which compares means.
    return (passes
            ? power.get().addTo(outcome)
            : mean ? Power.noteIfTiny(outcome, estimate, system) : outcome)
        .withNotes(samples.dependence(evidence));
  }

  private String evidenceFor(double alpha) {
    return Wording.sides(system, model)
        + "; "
        + Wording.interval(alpha, "the difference", interval);
  }

  Outcome withFigures(Outcome outcome) {
    return outcome
        .withFigure(name.equals(MEAN) ? "system" : "ofSystem", system)
        .withFigure(name.equals(MEAN) ? "model" : "ofModel", model)
        .withFigure("estimate", estimate)
        .withFigure("low", interval.low())
        .withFigure("high", interval.high());
  }
}
