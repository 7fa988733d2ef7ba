package org.simaudit.ui.internal.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.engine.Node;
import org.simaudit.engine.Problem;
import org.simaudit.ui.internal.widgets.Icon;

/**
 * A row of the auditing tree.
 *
 * @param key what makes it the same row in the next audit
 * @param change how it differs from the audit before; empty if it does not
 */
record ResultRow(
    String key,
    Subject subject,
    Icon icon,
    String name,
    String verdict,
    String weight,
    String change,
    List<ResultRow> children) {

  /** What a row stands for. */
  sealed interface Subject {}

  /** A node of this audit. */
  record Leaf(Node node) implements Subject {}

  /** A node that only the audit before had. */
  record Gone(Node node) implements Subject {}

  /** An error in the plan or in a data file. */
  record Fault(Problem problem) implements Subject {}

  /** A subtree, a condition, some groups of a variable, or a remark on the whole plan. */
  record Group(Optional<String> condition, String explanation) implements Subject {}

  /** Whether it is, or holds, anything but a pass. */
  boolean needsAttention() {
    return icon != Icon.PASS || children.stream().anyMatch(ResultRow::needsAttention);
  }

  /** The row and all below it, from the top down. */
  Stream<ResultRow> withDescendants() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(ResultRow::withDescendants));
  }

  /** By key alone, so that a viewer keeps what is selected and unfolded across audits. */
  @Override
  public boolean equals(Object other) {
    return other instanceof ResultRow that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
