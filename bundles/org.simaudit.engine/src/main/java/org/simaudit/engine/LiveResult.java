package org.simaudit.engine;

import java.time.Duration;
import java.util.List;

/**
 * One audit of a running model.
 *
 * @param change how system and model have come apart
 * @param changed the names of the nodes that show it
 * @param invalidInARow the invalid audits in a row, this one included
 * @param took the time that the audit took, without its listeners
 */
public record LiveResult(
    AuditResult result, Change change, List<String> changed, long invalidInARow, Duration took) {
  /** How system and model have come apart. */
  public enum Change {
    /** No node fails, and the tree has kept its shape. */
    NONE,
    /** Nodes fail, but the structure agrees: new parameters may do. */
    STATISTICAL,
    /**
     * Nodes have appeared or vanished, or are on one side only, or a {@code value} variable
     * differs.
     */
    STRUCTURAL
  }

  public LiveResult {
    changed = List.copyOf(changed);
  }

  /** The verdict on the model. */
  public PlanVerdict verdict() {
    return result.verdict();
  }
}
