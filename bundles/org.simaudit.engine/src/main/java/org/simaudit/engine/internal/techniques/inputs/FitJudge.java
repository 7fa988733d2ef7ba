package org.simaudit.engine.internal.techniques.inputs;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.fitting.DistributionFamily;
import org.simaudit.stats.internal.fitting.GoodnessOfFit;
import org.simaudit.stats.internal.fitting.Grouped;
import org.simaudit.stats.internal.fitting.Misfit;
import org.simaudit.stats.internal.means.Detectable;

/**
 * Holds distributions against one sample.
 *
 * @param decisive the test that gives the verdict
 * @param tests all that are run, the decisive one among them
 */
record FitJudge(
    InputSample input,
    Misfit decisive,
    Set<Misfit> tests,
    double alpha,
    long seed,
    Runnable checkCancelled) {
  private static final int FEWEST = 10;
  private static final double WEAK = 0.25;

  /** Parameters that are not given are estimated. */
  Candidate judge(DistributionFamily law, Optional<double[]> given) {
    Grouped data = input.grouped();
    if (data.size() < FEWEST) {
      return untested(
          law,
          Verdict.UNDECIDED,
          "there are too few values to judge a distribution ("
              + input.sample().description()
              + "). Record at least "
              + FEWEST
              + ".");
    }
    Optional<String> impossible = impossible(law, given);
    if (impossible.isPresent()) {
      return untested(law, Verdict.FAIL, "the " + law.id() + " distribution " + impossible.get());
    }
    if (data.cells() < 2 + (given.isPresent() ? 0 : law.parameters().size())) {
      return untested(
          law,
          Verdict.UNDECIDED,
          "with only "
              + Numbers.count(data.cells(), "different value")
              + ", the "
              + law.id()
              + " distribution cannot be judged. Record more digits, or model the values as they are.");
    }
    Grouped grouped =
        law == DistributionFamily.POISSON ? Grouped.of(input.sample().values(), 1) : data;
    return given
        .map(parameters -> new GoodnessOfFit(grouped, law, parameters, false))
        .or(() -> GoodnessOfFit.estimate(grouped, law))
        .map(this::tested)
        .orElseGet(
            () ->
                untested(
                    law,
                    Verdict.UNDECIDED,
                    "the values are too large or too alike to estimate the "
                        + law.id()
                        + " distribution. Shift or rescale them."));
  }

  private Optional<String> impossible(DistributionFamily law, Optional<double[]> given) {
    Grouped data = input.grouped();
    if (law.positive() && data.min() < 0) {
      return Optional.of(
          "has no negative values, but the least is " + Numbers.brief(data.min()) + ".");
    }
    if (law == DistributionFamily.POISSON) {
      return Arrays.stream(data.values())
          .filter(x -> Rounding.difference(x, Math.rint(x)) != 0)
          .boxed()
          .findFirst()
          .map(
              x ->
                  "has only whole numbers, but one value is "
                      + Numbers.apartFrom(x, Math.rint(x))
                      + ".");
    }
    if (law.positive()
        && law != DistributionFamily.EXPONENTIAL
        && data.min() == 0
        && data.step() == 0
        && data.cells() > 1) {
      return Optional.of(
          "never gives zero, but the values have "
              + Numbers.count(data.zeros(), "zero")
              + " that rounding does not explain. Model the zeros apart.");
    }
    return given
        .filter(ends -> law == DistributionFamily.UNIFORM || law == DistributionFamily.TRIANGULAR)
        .filter(
            ends ->
                Rounding.difference(data.min() + data.step() / 2, ends[0]) < 0
                    || Rounding.difference(data.max() - data.step() / 2, ends[ends.length - 1]) > 0)
        .map(
            ends ->
                "stays between its 'min' and 'max', but the values go from "
                    + Numbers.exact(data.min())
                    + " to "
                    + Numbers.exact(data.max())
                    + ".");
  }

  private Candidate untested(DistributionFamily law, Verdict verdict, String message) {
    InputSample shown = input;
    return new Candidate(
        law,
        Optional.empty(),
        Map.of(),
        Outcome.of(verdict, message).withCharts(() -> FitCharts.of(shown, Optional.empty())));
  }

  private Candidate tested(GoodnessOfFit fit) {
    Map<Misfit, GoodnessOfFit.Result> results = fit.test(tests, alpha, seed, checkCancelled);
    GoodnessOfFit.Result result = results.get(decisive);
    Verdict verdict =
        result.p() < alpha ? Verdict.FAIL : result.floor() ? Verdict.UNDECIDED : Verdict.PASS;
    if (!Double.isFinite(result.statistic())) {
      return untested(
          fit.law(), Verdict.UNDECIDED, "the values are too large to test. Rescale them.");
    }
    String finding =
        switch (verdict) {
          case PASS -> "no departure found from";
          case FAIL -> "the values do not follow";
          default -> "alpha is too small for the bootstrap. Raise it to judge";
        };
    String message =
        "%s the %s distribution (%s: %s). %s test on %s: p %s %s."
            .formatted(
                finding,
                fit.law().id(),
                fit.estimated() ? "estimated" : "given",
                Candidate.spell(fit),
                Names.capitalised(decisive.title()),
                input.sample().description(),
                result.floor() ? "<" : "=",
                result.floor() ? Numbers.brief(result.p()) : Numbers.apartFrom(result.p(), alpha));
    InputSample shown = input;
    Outcome outcome =
        Outcome.of(verdict, message)
            .withFigure("statistic", result.statistic())
            .withFigure("p", result.p())
            .withCharts(() -> FitCharts.of(shown, Optional.of(fit)));
    for (int i = 0; i < fit.parameters().length; i++) {
      outcome = outcome.withFigure(fit.law().parameters().get(i), fit.parameters()[i]);
    }
    return new Candidate(
        fit.law(),
        Optional.of(fit),
        results,
        verdict == Verdict.PASS && decisive == Misfit.KS ? withPower(outcome) : outcome);
  }

  // Massey's bound: the critical gap, plus what chance can hide of a gap one time in five.
  private Outcome withPower(Outcome pass) {
    double gap =
        Math.min(
            1,
            (Math.sqrt(-Math.log(alpha / 2) / 2) + Detectable.Z_POWER / 2)
                / Math.sqrt(input.grouped().size()));
    Outcome told =
        pass.withFigure("detectable", gap)
            .withVerdict(
                Verdict.PASS,
                pass.message()
                    + " It would catch a gap of "
                    + Numbers.percent(gap)
                    + " between the distribution functions at least 80% of the time.");
    return gap > WEAK
        ? told.withNote(
            Note.info(
                "weak-evidence",
                "This pass says little: so few values fit many distributions. Four times as many would halve the gap that can be missed."))
        : told;
  }
}
