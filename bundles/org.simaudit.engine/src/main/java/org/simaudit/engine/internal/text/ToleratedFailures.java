package org.simaudit.engine.internal.text;

import java.math.BigDecimal;
import java.util.Optional;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.model.ConditionType;

/**
 * Tells the failures that stay within the plan's threshold from those that make it invalid.
 *
 * @param weight that of all failing AND nodes
 */
public record ToleratedFailures(BigDecimal weight, Optional<BigDecimal> threshold) {
  public static final ToleratedFailures NONE =
      new ToleratedFailures(BigDecimal.ZERO, Optional.empty());

  public static ToleratedFailures of(AuditResult result) {
    return new ToleratedFailures(result.andWeight(), result.threshold());
  }

  public boolean include(Node node) {
    return node.verdict() == Verdict.FAIL
        && node.type() == ConditionType.AND
        && node.weight().filter(own -> own.signum() > 0).isPresent()
        && threshold.filter(limit -> weight.compareTo(limit) <= 0).isPresent();
  }

  /** Such as {@code 0.3 of 0.5}. */
  public String share() {
    return Numbers.weight(weight)
        + threshold.map(limit -> " of " + Numbers.weight(limit)).orElse("");
  }

  /**
   * Such as " (tolerated, 0.3 of 0.5)", to follow the node's name; empty unless it is tolerated.
   */
  public String suffix(Node node) {
    return include(node) ? " (tolerated, " + share() + ")" : "";
  }
}
