package org.simaudit.report.internal.html;

import java.time.Instant;
import java.time.InstantSource;

/** The time that a record states, which a reproducible build can fix. */
public final class RecordClock {
  /** The environment variable that fixes it. */
  public static final String VARIABLE = "SOURCE_DATE_EPOCH";

  private RecordClock() {}

  /**
   * The clock for a value of the variable, which is empty if it is not set.
   *
   * @throws IllegalArgumentException with a message for the user, if it is no time
   */
  public static InstantSource of(String seconds) {
    if (seconds.isEmpty()) {
      return InstantSource.system();
    }
    if (!seconds.matches("\\d{1,11}")) {
      throw new IllegalArgumentException(
          VARIABLE + " is '" + seconds + "'. Set it to whole seconds since 1970, or unset it.");
    }
    return InstantSource.fixed(Instant.ofEpochSecond(Long.parseLong(seconds)));
  }
}
