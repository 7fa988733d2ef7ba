package org.simaudit.engine.technique;

import org.simaudit.data.Axis;

/**
 * Finite values of the system and the model that belong together: at least one pair.
 *
 * @param at where each pair lies on the axis, or its number, from 1
 * @param basis whether a pair is two runs or two observations
 * @param missing the pairs that were dropped for a missing half
 * @param description what they are, such as "9 pairs, Time 0 to 600 s" or "means of 12 pairs of
 *     runs"
 */
public record Pairs(
    Axis axis,
    double[] at,
    double[] system,
    double[] model,
    Sample.Basis basis,
    int missing,
    String description) {
  public int size() {
    return system.length;
  }
}
