package org.simaudit.engine.internal.score;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Numbers;

/**
 * Holm's step-down correction, which keeps the chance that a correct model fails any of a plan's
 * tests at alpha. The tests that stand share alpha equally; those that fail leave, and the rest are
 * tried again. Running the techniques anew keeps each interval true to its verdict, and serves the
 * ones that have no p-value.
 */
final class Holm {

  private Holm() {}

  /** The outcomes of the leaves, in their order. */
  static List<Outcome> evaluate(List<Leaf> leaves) {
    // While all tests pass at the smallest share, none needs a run at its full alpha.
    int tests = (int) leaves.stream().filter(Leaf::isTest).count();
    List<Outcome> outcomes = new ArrayList<>(leaves.size());
    BitSet presumed = new BitSet();
    boolean hopeful = tests > 1;
    for (Leaf leaf : leaves) {
      hopeful &= !leaf.isTest() || leaf.technique().alwaysDecides();
      if (hopeful && leaf.isTest()) {
        Outcome shared = share(leaf, tests);
        hopeful = passes(leaf, shared);
        presumed.set(outcomes.size(), hopeful);
        outcomes.add(hopeful ? shared : leaf.evaluate());
      } else {
        outcomes.add(leaf.evaluate());
      }
    }
    return hopeful ? outcomes : stepDown(leaves, outcomes, presumed);
  }

  private static List<Outcome> stepDown(
      List<Leaf> leaves, List<Outcome> outcomes, BitSet presumed) {
    // The steps take these for passes at their full alpha, which is harmless if they still pass at
    // the last step's share.
    List<Outcome> stepped = stepDown(leaves, outcomes);
    // A lone test is not run again, and would keep the share that it was tried at.
    boolean rerun = presumed.stream().allMatch(i -> stepped.get(i) != outcomes.get(i));
    if (rerun && presumed.stream().allMatch(i -> passes(leaves.get(i), stepped.get(i)))) {
      return stepped;
    }
    presumed.stream().forEach(i -> outcomes.set(i, leaves.get(i).evaluate()));
    return stepDown(leaves, outcomes);
  }

  private static boolean passes(Leaf leaf, Outcome outcome) {
    return outcome.verdict() == Verdict.PASS && leaf.isTested(outcome);
  }

  /** Corrects the outcomes that the leaves have at their full alpha. */
  static List<Outcome> stepDown(List<Leaf> leaves, List<Outcome> uncorrected) {
    List<Outcome> outcomes = new ArrayList<>(uncorrected);
    List<Integer> family =
        IntStream.range(0, leaves.size())
            .filter(i -> leaves.get(i).isTested(outcomes.get(i)))
            .boxed()
            .toList();
    if (family.size() < 2) {
      return outcomes;
    }
    // What passes at its full alpha passes at any share of it, so only the failures are in doubt.
    List<Integer> doubtful =
        new ArrayList<>(
            family.stream().filter(i -> outcomes.get(i).verdict() == Verdict.FAIL).toList());
    List<Integer> passed =
        family.stream().filter(i -> outcomes.get(i).verdict() == Verdict.PASS).toList();
    int standing;
    do {
      standing = passed.size() + doubtful.size();
      for (int i : doubtful) {
        outcomes.set(i, share(leaves.get(i), standing));
      }
    } while (doubtful.removeIf(i -> outcomes.get(i).verdict() == Verdict.FAIL));
    for (int i : passed) {
      outcomes.set(i, share(leaves.get(i), standing));
    }
    return outcomes;
  }

  private static Outcome share(Leaf leaf, int among) {
    Outcome outcome = leaf.evaluateSharingAlpha(among);
    double alpha = leaf.alpha() / among;
    return among == 1
        ? outcome
        : outcome
            .withFigure("alpha", alpha)
            .withVerdict(
                outcome.verdict(),
                outcome.message()
                    + " Holm's correction shares alpha "
                    + Numbers.exact(leaf.alpha())
                    + " among "
                    + among
                    + " tests."
                    + (outcome.verdict() == Verdict.UNDECIDED
                        ? " Without the correction, these data would give a verdict."
                        : ""));
  }
}
