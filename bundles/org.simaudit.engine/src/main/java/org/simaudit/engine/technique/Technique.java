package org.simaudit.engine.technique;

import java.util.Optional;
import org.simaudit.engine.Outcome;

/** A way to compare a model with a system. An instance has no state, and serves many threads. */
public interface Technique {
  /** What it takes. Forms, validation and the reference all derive from this. */
  Declaration declaration();

  /** What is wrong with a combination of parameters that are each valid alone, and the way out. */
  default Optional<String> check(Arguments arguments) {
    return Optional.empty();
  }

  /**
   * Gives the verdict on one node. It must depend on the evidence alone, since a correction or a
   * self-test calls this many times. A pass with a figure that is NaN becomes undecided, and so
   * does the node if this throws or returns null or {@code SKIPPED}.
   *
   * @throws UndecidedException if the data do not allow one
   */
  Outcome compare(Evidence evidence);

  /**
   * Whether data that pass a test at a share of alpha always pass or fail at the whole of it, and
   * are never undecided there. That saves Holm's correction a run at the whole alpha.
   */
  default boolean alwaysDecides() {
    return false;
  }

  /**
   * Whether its verdict depends only on the differences of the pairs. Only then can a variable with
   * {@code modulo} use it, whose model values come shifted by whole turns to lie near the system's.
   */
  default boolean judgesDifferences(Arguments arguments) {
    return false;
  }

  /** Whether this pass or failure of a test came from the test, and not from a tolerance. */
  default boolean tested(Outcome outcome) {
    return true;
  }
}
