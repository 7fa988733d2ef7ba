package org.simaudit.engine;

/** What an audit found for a whole plan. */
public enum PlanVerdict {
  /** Every variable was checked, and no failure calls for remodelling. */
  VALID,
  /** An OR variable fails, or the failing AND variables weigh more than the threshold. */
  INVALID,
  /**
   * Nothing shows the model to be invalid, but not everything could be checked, or a strict audit
   * has doubts.
   */
  UNDECIDED
}
