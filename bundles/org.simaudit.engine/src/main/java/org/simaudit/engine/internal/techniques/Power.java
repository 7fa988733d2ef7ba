package org.simaudit.engine.internal.techniques;

import java.util.List;
import java.util.Map;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.means.Detectable;

/**
 * What a pass is worth: the smallest difference that the test would have caught 80% of the time.
 * Make one with the factory that fits the test, and call {@link #addTo} on its outcome.
 *
 * @param detectable that difference; infinite if the test could have caught none
 * @param phrase the same in words, such as "a difference of 0.8 min (19%)"
 * @param weak whether an error that would matter to most modelers could have passed
 * @param halving the data that would halve it
 */
public record Power(double detectable, String phrase, boolean weak, MoreData halving) {
  /** A pass that could not have seen this share is weak evidence. */
  private static final double WEAK = 0.25;

  /** A failure by less than this share of the mean may not matter. */
  private static final double TINY = 0.01;

  /**
   * For a shift, whose estimate over its standard error follows Student's t.
   *
   * @param df infinite for a normal statistic
   */
  public static Power ofError(
      Evidence evidence, double standardError, double df, Sample system, Sample model) {
    double alpha = evidence.get(Parameter.ALPHA);
    return shift(
        standardError == 0 ? 0 : standardError * Detectable.inErrors(alpha, df),
        evidence.unit(),
        system,
        model,
        MoreData.toHalve(alpha, df, system, model));
  }

  /** For a test that fails when a roughly normal estimate of a shift is beyond this distance. */
  public static Power ofCriticalDistance(
      Evidence evidence, double distance, Sample system, Sample model) {
    double errors = Detectable.inErrors(evidence.get(Parameter.ALPHA), Double.POSITIVE_INFINITY);
    return ofShift(evidence, distance * errors / (errors - Detectable.Z_POWER), system, model);
  }

  /** For a shift that the technique has worked out itself, and that shrinks with the root of n. */
  public static Power ofShift(Evidence evidence, double detectable, Sample system, Sample model) {
    return shift(detectable, evidence.unit(), system, model, MoreData.fourfold(system, model));
  }

  /**
   * For a ratio, which is given as a factor of at least 1. Halving it means halving its logarithm.
   *
   * @param of what is compared, in the plural, such as "standard deviations"
   */
  public static Power ofRatio(double factor, String of, Sample system, Sample model) {
    // A spread is far harder to measure than a level: 25% would take over 150 runs a side.
    return of(
        factor,
        of + " that differ by a factor of " + Wording.factor(factor),
        factor > 2,
        system,
        model);
  }

  /**
   * For any other difference that shrinks with the root of n.
   *
   * @param phrase completes "It would catch ...", such as "a gap of 30% between the distributions"
   */
  public static Power of(
      double detectable, String phrase, boolean weak, Sample system, Sample model) {
    return new Power(detectable, phrase, weak, MoreData.fourfold(system, model));
  }

  /**
   * Adds to a pass a sentence, the figures {@code detectable} and {@code runsToHalve}, and the note
   * {@code weak-evidence}. Other outcomes stay as they are.
   */
  public Outcome addTo(Outcome outcome) {
    if (outcome.verdict() != Verdict.PASS) {
      return outcome;
    }
    Outcome told =
        outcome
            .withVerdict(Verdict.PASS, outcome.message() + " " + sentence())
            .withFigure("detectable", detectable);
    if (detectable > 0 && Double.isFinite(detectable) && halving.runs().isPresent()) {
      told = told.withFigure("runsToHalve", halving.runs().getAsLong());
    }
    return weak ? told.withNote(weakEvidence()) : told;
  }

  /** Adds to a failure whose difference is tiny against the system's level a note that says so. */
  public static Outcome noteIfTiny(Outcome outcome, double difference, double level) {
    double share = Math.abs(difference / level);
    return outcome.verdict() == Verdict.FAIL && share > 0 && share < TINY
        ? outcome.withNote(
            Note.info(
                "tiny-difference",
                "The difference is more than chance, but only "
                    + Numbers.percent(share)
                    + " of the system's value: with enough data, a test fails any model."
                    + " If so little does not matter, use equivalence with the margin that does.",
                new Remedy.UseTechnique("equivalence", Map.of("relative", "0.05"))))
        : outcome;
  }

  private static Power shift(
      double detectable, String unit, Sample system, Sample model, MoreData halving) {
    String phrase = "a difference of " + Numbers.amount(detectable, unit);
    double level = Math.abs(Descriptive.mean(system.values()));
    double scatter = level == 0 || changesSign(system, model) ? scatter(system, model) : 0;
    // A share of a mean near zero says nothing, so there the scatter is the yardstick.
    if (level == 0 || scatter > WEAK * level) {
      return new Power(
          detectable,
          scatter == 0
              ? phrase
              : phrase
                  + " ("
                  + Numbers.withDigits(detectable / scatter, 2)
                  + " standard deviations)",
          detectable > scatter,
          halving);
    }
    return new Power(
        detectable,
        phrase + " (" + Numbers.percent(detectable / level) + ")",
        detectable > WEAK * level,
        halving);
  }

  private static boolean changesSign(Sample system, Sample model) {
    boolean negative = false;
    boolean positive = false;
    for (Sample side : List.of(system, model)) {
      for (double value : side.values()) {
        negative |= value < 0;
        positive |= value > 0;
      }
    }
    return negative && positive;
  }

  private static double scatter(Sample system, Sample model) {
    return Math.max(Samples.sd(system), Samples.sd(model));
  }

  private String sentence() {
    if (detectable == 0) {
      return "Without scatter, it would catch any difference.";
    }
    return Double.isFinite(detectable)
        ? "It would catch "
            + phrase
            + " 80% of the time; "
            + halving.phrase()
            + " would halve that."
        : "With so few data, no difference would be caught 80% of the time.";
  }

  /** The message has the figures, so the note only draws the conclusion. */
  private static Note weakEvidence() {
    return Note.info(
        "weak-evidence",
        "This pass says little: a large error could have passed too. Get more data.");
  }
}
