package org.simaudit.engine.internal.align;

import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Numbers;

/** How much of the system the model reaches. A run that crashed early agrees as far as it got. */
final class Coverage {
  private static final double ENOUGH = 0.5;

  private double share = 1;

  void note(PairCollector pairs) {
    share = Math.min(share, pairs.coverage());
  }

  /** A failure stands, since the part that was compared is enough to show it. */
  Outcome qualify(Outcome outcome) {
    return outcome.verdict() == Verdict.PASS && share < ENOUGH
        ? Outcome.of(
            Verdict.UNDECIDED,
            "the model reaches only "
                + Numbers.percent(share)
                + " of the system's values, which is too little for a pass. Check that every run of the model has finished, or set 'from' and 'to' on the system's source to the span that matters.")
        : outcome;
  }
}
