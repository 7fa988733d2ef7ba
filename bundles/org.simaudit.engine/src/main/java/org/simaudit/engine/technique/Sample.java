package org.simaudit.engine.technique;

/**
 * Numbers to compare.
 *
 * @param values finite, at least one, in their natural order.
 * @param description what they are, such as "means of 5 runs" or "300 values of 1 run"
 */
public record Sample(double[] values, Basis basis, String description) {
  /** What each number stands for. */
  public enum Basis {
    /** An exact value. */
    EXACT,
    /** A whole run. */
    RUNS,
    /** One observation, which may depend on those before it. */
    OBSERVATIONS,
    /** A batch of a run. */
    BATCHES
  }

  public int size() {
    return values.length;
  }
}
