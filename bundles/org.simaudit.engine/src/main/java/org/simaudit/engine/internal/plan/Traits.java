package org.simaudit.engine.internal.plan;

import org.simaudit.engine.Outcome;
import org.simaudit.engine.technique.Technique;

/** What a built-in test tells Holm's correction, beyond its declaration. */
public interface Traits {
  /** What may be assumed of any test. */
  Traits USUAL = new Traits() {};

  static Traits of(Technique technique) {
    return technique instanceof Traits own ? own : USUAL;
  }

  /**
   * Whether data that pass at a share of alpha always pass or fail at the whole of it, and are
   * never undecided there. That saves the correction a run at the whole alpha.
   */
  default boolean alwaysDecides() {
    return false;
  }

  /** Whether this pass or failure came from a test, and not from a tolerance. */
  default boolean tested(Outcome outcome) {
    return true;
  }
}
