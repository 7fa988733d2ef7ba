package org.simaudit.engine.internal.techniques.precision;

import org.simaudit.engine.Outcome;

/** Checks that there are enough runs, and says when to look again. */
public final class RunCounts {
  public static final String PRECISION = "precision";

  /** Fewer runs say too little about their scatter. */
  public static final int FEWEST = 5;

  private RunCounts() {}

  /**
   * The number of runs at which to check again. It goes half the way to the estimated need, which
   * is rough, and at most doubles. It depends on the data alone, so parallel runs change nothing.
   */
  public static int nextCheck(int runs, Outcome outcome) {
    double have = outcome.figures().getOrDefault("nModel", 1.0);
    double needed = outcome.figures().getOrDefault("needed", 2 * have);
    double lacking = (needed - have) * runs / have;
    return runs + (int) Math.max(1, Math.min(runs, Math.ceil(lacking / 2)));
  }
}
