package org.simaudit.report.internal;

import org.simaudit.model.Role;

/** A series of one side that {@code compare} found and did not compare. */
public record LeftOutSeries(String series, Role side, Reason reason) {
  /** Why it was left out. */
  public enum Reason {
    /** The other side has nothing like it. */
    UNMATCHED,
    /** Its likeness to a series of the other side is only a guess. */
    GUESS,
    /** It is an axis, a run's setting or text. */
    IGNORED
  }
}
