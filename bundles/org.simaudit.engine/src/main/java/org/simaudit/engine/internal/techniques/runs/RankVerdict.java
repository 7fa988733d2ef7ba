package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.distributions.RankTests;
import org.simaudit.stats.internal.means.MeanDifference;

/** Turns a rank test into an outcome. */
record RankVerdict(TwoSamples samples, RankTests.Result result) {
  /** On normal values, ranks need π/3 times the data of a t test (Pitman's efficiency). */
  private static final double RANK_ERROR = Math.sqrt(Math.PI / 3);

  /** The further loss where only the most extreme order fails, as for six pairs at alpha 0.05. */
  private static final double ONLY_THE_EXTREME = 1.15;

  /**
   * Fails if the p-value is below the node's alpha.
   *
   * @param lean how the ranks lean, in lower case
   */
  Outcome outcome(Evidence evidence, String lean, String procedure) {
    boolean passes = result.p() >= evidence.get(Parameter.ALPHA);
    double system = Descriptive.quantile(samples.x(), 0.5);
    double model = Descriptive.quantile(samples.y(), 0.5);
    Digits digits = Digits.toTellApart(system, model);
    String message =
        (passes
                ? "no difference found"
                : "the model tends to be too " + (result.share() > 0.5 ? "low" : "high"))
            + ". Median of the system "
            + digits.of(system)
            + ", of the model "
            + digits.of(model)
            + (result.count() == 0 ? "" : "; " + lean)
            + "; "
            + p(evidence)
            + " ("
            + samples.method((result.exact() ? "exact " : "") + procedure)
            + ").";
    Outcome outcome =
        Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
            .withFigure("ofSystem", system)
            .withFigure("ofModel", model)
            .withFigure("estimate", Rounding.difference(system, model));
    outcome = samples.completed(evidence, withTest(outcome), charts -> List.of(charts.rows()));
    return (passes ? power(evidence).addTo(outcome) : noteIfTiny(outcome))
        .withNotes(samples.dependence(evidence));
  }

  /**
   * The outcome where no order of the values could reach alpha.
   *
   * @param size such as "with 3 runs a side"
   * @param wayOut capitalised, without its full stop
   * @param other the t test for the same data
   */
  Outcome tooSmall(Evidence evidence, String size, String wayOut, String other) {
    String lack =
        size
            + ", not even a very wrong model could fail: p cannot fall below "
            + Numbers.brief(Math.min(1, result.leastP()))
            + ", and alpha is "
            + Numbers.brief(evidence.get(Parameter.ALPHA))
            + ". "
            + wayOut
            + ", or use "
            + other
            + ".";
    return withTest(samples.tooSmall(evidence, lack, Alternative.use(other)));
  }

  private String p(Evidence evidence) {
    return result.p() < Double.MIN_NORMAL
        ? "p < 1e-300"
        : "p = " + Numbers.apartFrom(result.p(), evidence.get(Parameter.ALPHA));
  }

  private Outcome withTest(Outcome outcome) {
    return outcome.withFigure("statistic", result.statistic()).withFigure("p", result.p());
  }

  // Either difference alone can be tiny while the two sides are far apart.
  private Outcome noteIfTiny(Outcome outcome) {
    MeanDifference means = samples.means();
    double gap = Math.max(Math.abs(means.estimate()), Math.abs(outcome.figures().get("estimate")));
    return Power.noteIfTiny(outcome, gap, means.first());
  }

  // Few values have few orders, which costs more than the efficiency of large samples says.
  private Power power(Evidence evidence) {
    MeanDifference means = samples.means();
    double error = means.standardError() * RANK_ERROR * (1 + 0.5 / samples.fewer());
    if (2 * result.leastP() >= evidence.get(Parameter.ALPHA)) {
      error *= ONLY_THE_EXTREME;
    }
    return Power.ofError(evidence, error, means.df(), samples.system(), samples.model());
  }
}
