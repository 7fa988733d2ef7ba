package org.simaudit.engine.internal.techniques;

import java.util.ArrayList;
import java.util.List;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Trials;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Descriptive;

/** The samples that techniques take from the sides, and what they say if a side has none. */
public final class Samples {
  /** The sources of a test that takes one sample from each side. */
  public static final List<Input> INPUTS =
      List.of(Input.one(Role.SYSTEM, Need.SAMPLE), Input.one(Role.MODEL, Need.SAMPLE));

  private Samples() {}

  public static boolean isExact(Side side) {
    return side.literal().isPresent();
  }

  public static boolean isLoneRun(Side side) {
    return !isExact(side) && side.runs().size() == 1;
  }

  /** One number for each run, and never the observations that a source pools. */
  public static Sample ofRuns(Side side) {
    Sample sample = side.perRun();
    if (sample.basis() == Basis.OBSERVATIONS) {
      throw new UndecidedException(
          "this technique takes one number from each run of the "
              + Names.of(side.role())
              + ", but statistic=\"values\" gives every observation. Remove the statistic."
              + " If each row is a run, name the column that numbers them with the dataset's 'run'.");
    }
    return sample;
  }

  /** What the number of the system's only run may be set against. */
  public static Sample ofLikeRuns(Evidence evidence) {
    // Single values scatter more than a mean does, so only a single value may be set against them.
    return evidence.system().runs().get(0).count() == 1
        ? evidence.model().perRun()
        : ofRuns(evidence.model());
  }

  /** The system's halves of the pairs. */
  public static Sample system(Pairs pairs) {
    return new Sample(pairs.system(), pairs.basis(), pairs.description());
  }

  /** The model's halves of the pairs. */
  public static Sample model(Pairs pairs) {
    return new Sample(pairs.model(), pairs.basis(), pairs.description());
  }

  /** The trials in which each of these sides has a value: at least one. */
  public static Trials completeTrials(Evidence evidence, List<Side> sides) {
    Trials trials = evidence.trials(sides).complete();
    if (trials.size() == 0) {
      throw new UndecidedException(
          "no " + trials.noun() + " has a value of every source. Record them all together.");
    }
    return trials;
  }

  /** The standard deviation, or 0 for a single number. */
  public static double sd(Sample sample) {
    return sample.size() < 2 ? 0 : Descriptive.sd(sample.values());
  }

  /** The standard error of the mean, or 0 for a single number. */
  public static double error(Sample sample) {
    return sd(sample) / Math.sqrt(sample.size());
  }

  /** The source of a technique that looks at either side alone. */
  public static Side onlySide(Evidence evidence, String technique) {
    List<Side> sides = new ArrayList<>(evidence.sides(Role.SYSTEM));
    sides.addAll(evidence.sides(Role.MODEL));
    if (sides.size() != 1) {
      throw new UndecidedException(
          "%s takes one source, of the system or of the model, but there are %s. Give each source a variable of its own."
              .formatted(technique, sides.size()));
    }
    return sides.get(0);
  }

  /** Refuses several system runs, which a technique for one would have to merge or drop. */
  public static void requireOneSystemRun(Evidence evidence, String technique) {
    int runs = evidence.system().runs().size();
    if (runs > 1) {
      throw Alternative.undecided(
          evidence,
          technique,
          technique + " takes one run of the system, but there are " + runs,
          "Narrow the dataset to one");
    }
  }

  /** Gives up because one of two samples is a single number, which shows no scatter. */
  public static UndecidedException tooFew(
      Evidence evidence, String technique, Role role, Sample sample) {
    return Alternative.undecided(
        evidence,
        technique,
        "the "
            + Names.of(role)
            + " gives only one number ("
            + sample.description()
            + "), and it takes at least two to tell a difference from chance",
        role == Role.SYSTEM ? "Measure more runs" : "Simulate more runs");
  }

  /** Gives up because there is a single pair. */
  public static UndecidedException tooFew(Evidence evidence, String technique, Pairs pairs) {
    return Alternative.undecided(
        evidence,
        technique,
        technique
            + " takes at least two pairs, but there is only one ("
            + pairs.description()
            + ")",
        "Record more on both sides");
  }
}
