package org.simaudit.engine.internal.techniques.inputs;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.Note;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.stats.internal.fitting.DistributionFamily;
import org.simaudit.stats.internal.fitting.GoodnessOfFit;
import org.simaudit.stats.internal.fitting.Misfit;

/**
 * Every distribution held against one series.
 *
 * @param candidates those that fit, then the others, each by Akaike's criterion
 */
public record FitRanking(
    String series, InputSample input, Misfit test, List<Candidate> candidates, List<Note> notes) {
  private static final double ALPHA = Parameter.ALPHA.defaultValue().orElseThrow();
  private static final long SEED = 1;

  public static FitRanking of(
      String series, InputSample input, List<Note> notes, Misfit test, Runnable checkCancelled) {
    FitJudge judge =
        new FitJudge(input, test, EnumSet.allOf(Misfit.class), ALPHA, SEED, checkCancelled);
    List<Candidate> all =
        Stream.of(DistributionFamily.values())
            .map(law -> judge.judge(law, Optional.empty()))
            .toList();
    Map<DistributionFamily, Double> aic =
        all.stream()
            .collect(
                Collectors.toMap(
                    Candidate::law, one -> one.fit().map(GoodnessOfFit::aic).orElse(Double.NaN)));
    Comparator<Candidate> order =
        Comparator.comparing((Candidate one) -> one.outcome().verdict() != Verdict.PASS)
            .thenComparing(one -> aic.get(one.law()));
    return new FitRanking(series, input, test, all.stream().sorted(order).toList(), notes);
  }

  /** A pass if any distribution fits, and a failure if all were judged and none does. */
  public Verdict verdict() {
    return count(Verdict.PASS) > 0
        ? Verdict.PASS
        : count(Verdict.UNDECIDED) > 0 ? Verdict.UNDECIDED : Verdict.FAIL;
  }

  /** The finding, in whole sentences. */
  public String summary() {
    Candidate best = candidates.get(0);
    String basis =
        " ("
            + input.sample().description()
            + ", "
            + test.title()
            + " test at alpha "
            + Numbers.brief(ALPHA)
            + ").";
    return switch (verdict()) {
      case PASS ->
          "The "
              + best.law().id()
              + " distribution fits best, with "
              + best.parameters()
              + basis
              + (count(Verdict.PASS) > 1
                  ? " The data do not rule out "
                      + Numbers.count(count(Verdict.PASS) - 1, "other")
                      + "."
                  : "");
      case FAIL ->
          "None of the distributions fits"
              + basis
              + best.fit()
                  .map(
                      fit ->
                          " The closest is "
                              + best.law().id()
                              + ": judge by its Q-Q plot whether the misfit matters, or draw from the values themselves.")
                  .orElse("");
      default ->
          "Undecided: "
              + candidates.stream()
                  .map(Candidate::outcome)
                  .filter(one -> one.verdict() == Verdict.UNDECIDED)
                  .findFirst()
                  .orElseThrow()
                  .message();
    };
  }

  private long count(Verdict verdict) {
    return candidates.stream().filter(one -> one.outcome().verdict() == verdict).count();
  }
}
