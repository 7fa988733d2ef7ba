package org.simaudit.engine.technique;

import java.util.Objects;
import org.simaudit.model.Role;

/**
 * The sources that a technique takes in one role.
 *
 * @param min the fewest sources
 * @param max the most; {@code Integer.MAX_VALUE} for any number
 * @param takesValue whether an exact {@code value} may stand in for a series
 */
public record Input(Role role, int min, int max, Need need, boolean takesValue) {
  /**
   * The most that a technique will ask of a source, so that no more than that is kept in memory.
   */
  public enum Need {
    /** {@link Side#perRun()}. */
    PER_RUN,
    /** Also {@link Side#sample()} and {@link Evidence#pairs()}. */
    SAMPLE,
    /** Also {@link Side#series()} and {@link Side#batches(int)}, if there is just one run. */
    SINGLE_SERIES,
    /** Anything, as {@link Side#pooled()} and {@link Evidence#curves()} do. */
    POINTS
  }

  public Input {
    Objects.requireNonNull(role, "role");
    Objects.requireNonNull(need, "need");
  }

  /** Exactly one series. */
  public static Input one(Role role, Need need) {
    return new Input(role, 1, 1, need, false);
  }

  /** Exactly one series or value. */
  public static Input oneOrValue(Role role, Need need) {
    return new Input(role, 1, 1, need, true);
  }
}
