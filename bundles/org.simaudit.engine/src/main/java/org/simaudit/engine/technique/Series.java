package org.simaudit.engine.technique;

import org.simaudit.data.Axis;

/**
 * The finite observations of one run.
 *
 * @param at where each value lies on the axis
 * @param held whether each value lasts until the next
 * @param run the run's name
 * @param heldUntil how far on the axis the last value lasts, if it is held
 */
public record Series(
    Axis axis, double[] at, double[] values, boolean held, String run, double heldUntil) {
  /** A run without a name, which ends with its last value. */
  public Series(Axis axis, double[] at, double[] values, boolean held) {
    this(axis, at, values, held, "", at.length == 0 ? Double.NaN : at[at.length - 1]);
  }

  public int size() {
    return values.length;
  }
}
