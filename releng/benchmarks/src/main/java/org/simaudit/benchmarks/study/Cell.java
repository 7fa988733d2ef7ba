package org.simaudit.benchmarks.study;

/** How one row fared in one setting, with a right and with a wrong model. */
record Cell(Row row, Setting setting, Tally right, Tally wrong) {
  /** The highest share of right models that the checks may leave undecided, on any data. */
  static final double DOUBTED = 0.02;

  boolean overDoubted() {
    return right.doubted() > DOUBTED;
  }

  boolean criesWolf() {
    return right.doubted() > DOUBTED + 2 * right.standardError(DOUBTED);
  }

  boolean hasTarget() {
    return row.assumptions().test(setting);
  }

  boolean aboveTarget() {
    return hasTarget() && right.rate() > row.target();
  }

  /** Whether the false alarms exceed the target by more than two standard errors. */
  boolean misses() {
    return hasTarget() && right.rate() > row.target() + 2 * right.standardError(row.target());
  }
}
