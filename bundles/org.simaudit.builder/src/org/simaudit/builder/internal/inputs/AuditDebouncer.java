package org.simaudit.builder.internal.inputs;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;

/**
 * Decides when changes to a plan's files are worth an audit: once they pause, so that a file is
 * seldom read half-written, or else once they have gone on for a while.
 */
public final class AuditDebouncer {
  private static final long LONGEST_WAIT = Duration.ofMillis(700).toNanos();

  private Inputs seen = Inputs.NONE;
  private Inputs accepted = Inputs.NONE;
  private long waitingSince;

  /**
   * Takes note of one more look at the files. All times are in nanoseconds.
   *
   * @param busy whether an audit is running
   * @param auditTime how long the last one took; endless writing earns a rest of that length
   */
  public boolean isDue(Inputs inputs, long now, boolean busy, long auditTime) {
    boolean paused = inputs.equals(seen);
    if (busy || seen.equals(accepted)) {
      waitingSince = now;
    }
    seen = inputs;
    if (inputs.equals(accepted)) {
      return false;
    }
    if (busy) {
      return paused && !inputs.planStamp().equals(accepted.planStamp());
    }
    return paused || now - waitingSince >= Math.max(LONGEST_WAIT, auditTime);
  }

  /** Counts the inputs as dealt with, and returns the files that changed since the last time. */
  public Set<Path> accept(Inputs inputs) {
    Set<Path> changed = inputs.changedSince(accepted);
    accepted = inputs;
    return changed;
  }
}
