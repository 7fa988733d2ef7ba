package org.simaudit.cli.internal.watch;

import java.time.Duration;

/** Says when a watch is to look again. */
interface Schedule {
  Duration interval();

  /** Waits for the next look, and gives false if there is to be none. */
  boolean awaitNext();

  /** Whether the work in hand is to be given up. */
  boolean isStopped();
}
