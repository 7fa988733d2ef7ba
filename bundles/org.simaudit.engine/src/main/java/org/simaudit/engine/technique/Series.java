package org.simaudit.engine.technique;

import org.simaudit.data.Axis;

/**
 * The finite observations of one run.
 *
 * @param at where each value lies on the axis
 * @param held whether each value lasts until the next
 */
public record Series(Axis axis, double[] at, double[] values, boolean held) {
  public int size() {
    return values.length;
  }
}
