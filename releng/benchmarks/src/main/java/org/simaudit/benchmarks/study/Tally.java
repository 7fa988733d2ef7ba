package org.simaudit.benchmarks.study;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.quality.Check;

/**
 * Counts of how trials ended.
 *
 * @param doubts the trials that a check left undecided, by its code
 */
record Tally(int trials, int rejected, int undecided, int warned, Map<String, Integer> doubts) {
  static final Tally NONE = new Tally(0, 0, 0, 0, Map.of());
  private static final Set<String> CHECKS = Set.copyOf(Check.codes());

  Tally plus(Outcome outcome, Verdict rejection) {
    boolean warns = outcome.notes().stream().anyMatch(note -> note.severity() == Severity.WARNING);
    Map<String, Integer> causes = new TreeMap<>(doubts);
    outcome.cause().filter(CHECKS::contains).ifPresent(code -> causes.merge(code, 1, Integer::sum));
    return new Tally(
        trials + 1,
        rejected + (outcome.verdict() == rejection ? 1 : 0),
        undecided + (outcome.verdict() == Verdict.UNDECIDED ? 1 : 0),
        warned + (warns ? 1 : 0),
        causes);
  }

  /** The share that a check left undecided. */
  double doubted() {
    return share(doubts.values().stream().mapToInt(Integer::intValue).sum());
  }

  double share(int count) {
    return (double) count / trials;
  }

  double rate() {
    return share(rejected);
  }

  /** The standard error of {@link #rate}, were this the true rate. */
  double standardError(double rate) {
    return Math.sqrt(rate * (1 - rate) / trials);
  }
}
