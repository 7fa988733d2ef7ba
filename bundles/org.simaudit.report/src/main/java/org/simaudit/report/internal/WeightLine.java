package org.simaudit.report.internal;

import java.math.BigDecimal;
import java.util.Optional;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.model.ConditionType;

/** What the failing AND nodes weigh, in a sentence. */
public final class WeightLine {
  private WeightLine() {}

  /** Nothing if the plan has no AND node. */
  public static Optional<String> of(AuditResult result) {
    if (result.nodes().stream().noneMatch(node -> node.type() == ConditionType.AND)) {
      return Optional.empty();
    }
    return result
        .threshold()
        .map(
            threshold ->
                "Failing AND variables weigh "
                    + plain(result.andWeight())
                    + (result.thresholdExceeded() ? ", more than" : ", within")
                    + " the threshold of "
                    + plain(threshold)
                    + ".");
  }

  /** How a node counts, as in "Tellers: AND, weight 0.3". */
  public static String condition(Node node) {
    String weight = node.weight().map(value -> ", weight " + plain(value)).orElse("");
    return node.condition() + ": " + node.type() + weight;
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
