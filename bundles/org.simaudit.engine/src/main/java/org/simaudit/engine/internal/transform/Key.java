package org.simaudit.engine.internal.transform;

import java.util.List;
import java.util.Map;

/**
 * What identifies a source's rows or runs.
 *
 * @param names of the columns and run attributes
 * @param ofRuns the key of each run by its name; empty if the points carry {@link RowKeys} instead
 * @param shared whether the source has the rows of all groups, since it lacks the names in {@code
 *     by}
 */
public record Key(List<String> names, Map<String, String> ofRuns, boolean shared) {
  /** Whether any part of it is a column. */
  public boolean ofRows() {
    return ofRuns.isEmpty();
  }
}
