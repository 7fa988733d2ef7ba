package org.simaudit.engine.internal.techniques.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.RunLengths;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.Statistic;
import org.simaudit.stats.internal.Rounding;

/**
 * The technique for the data at hand. It looks at each side alone, never at their difference, and
 * not at alpha, so that Holm's correction cannot change it.
 *
 * @param reason completes "Chose welch, since ..."
 * @param variant what to run where the technique is not sound with its defaults
 */
record Choice(
    String technique,
    String reason,
    List<Note> notes,
    Optional<Function<Evidence, Outcome>> variant) {
  /** Two points are a start and an end, and no course. */
  private static final int FEWEST_OF_CURVE = 3;

  Choice(String technique, String reason) {
    this(technique, reason, List.of(), Optional.empty());
  }

  Choice by(Function<Evidence, Outcome> test) {
    return new Choice(technique, reason, notes, Optional.of(test));
  }

  /** Says, if there is such a sign, that the data may have a course which the test did not see. */
  Choice ofMeansOnly(boolean applies, String sign) {
    return applies
        ? new Choice(technique, reason, List.of(LoneRun.meansOnly(sign)), variant)
        : this;
  }

  /** Throws {@link UndecidedException} where nothing is sound. */
  static Choice of(Evidence evidence) {
    Side system = evidence.system();
    Side model = evidence.model();
    if (isOneNumber(system) && isOneNumber(model)) {
      return new Choice("value", "each side is a single number");
    }
    List<Side> replicated = requireChance(system, model);
    if (!Samples.isLoneRun(system) && !Samples.isLoneRun(model)) {
      return Skew.choice(
              Samples.ofRuns(system),
              Samples.ofRuns(model),
              Samples.isExact(system) || Samples.isExact(model)
                  ? "several runs stand against an exact value"
                  : "each side has several runs")
          .ofMeansOnly(
              replicated.size() == 2 && replicated.stream().allMatch(Choice::isOnOneGrid),
              "The runs may be curves");
    }
    if (model.runs().size() > 1
        && (isOneNumber(system) || RunLengths.areAlike(system.runs().get(0), model.runs()))) {
      return prediction(system, model);
    }
    for (Side side : List.of(system, model)) {
      if (Samples.isLoneRun(side) && isOneNumber(side)) {
        throw tooLittle(side);
      }
    }
    return LoneRun.choice(evidence);
  }

  private static Choice prediction(Side system, Side model) {
    Skew.requireFitForPrediction(model.perRun());
    boolean curve =
        Stream.of(system)
            .filter(side -> !isOneNumber(side) && side.statistic().isEmpty())
            .map(LoneRun::of)
            .anyMatch(run -> run.isCurve() || run.drifts());
    return new Choice("prediction", "the system has one run and the model several")
        .ofMeansOnly(curve, "The system's run has a trend or a cycle");
  }

  // Only the summaries of several runs are kept. Logs of events differ in count or span.
  private static boolean isOnOneGrid(Side side) {
    Side.Extent first = side.runs().get(0);
    return first.span().isPresent()
        && first.count() >= FEWEST_OF_CURVE
        && side.runs().stream().allMatch(first::equals);
  }

  private static boolean isOneNumber(Side side) {
    return side.runs().size() == 1
        && (side.runs().get(0).count() <= 1 || side.statistic().isPresent() && !hasBatches(side));
  }

  private static boolean hasBatches(Side side) {
    return side.runs().get(0).count() >= LoneRun.LONG
        && side.statistic().filter(Statistic::holdsForParts).isPresent();
  }

  /**
   * Gives the sides that have several runs of varying values. Runs that repeat each other are one
   * deterministic curve, whose mean says nothing of its shape.
   */
  private static List<Side> requireChance(Side system, Side model) {
    List<Side> replicated = new ArrayList<>();
    for (Side side : List.of(system, model)) {
      if (side.runs().size() > 1 && side.variesWithinRuns()) {
        Sample means = Samples.ofRuns(side);
        if (means.size() > 1 && !Rounding.varies(means.values())) {
          throw LoneRun.curve(
              "the "
                  + Names.of(side.role())
                  + "'s runs all have the same mean, like copies of one curve (if they should differ, check their seeds)");
        }
        replicated.add(side);
      }
    }
    return replicated;
  }

  private static UndecidedException tooLittle(Side side) {
    return new UndecidedException(
        "the "
            + Names.of(side.role())
            + " gives only one number, and nothing shows how much it varies by chance. "
            + (side.role() == Role.SYSTEM
                ? "Simulate several runs as long as the system's"
                : "Simulate several runs")
            + ", or set a tolerance with inspection.",
        Alternative.INSPECTION.remedy());
  }
}
