package org.simaudit.engine.internal.score;

import java.math.BigDecimal;
import java.util.Optional;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.model.ConditionType;

/** Adds up failures. Weights are decimals, so that 0.1 + 0.2 does not exceed 0.3. */
public final class Score {
  private final Optional<BigDecimal> threshold;
  private BigDecimal andWeight = BigDecimal.ZERO;
  private boolean orFailed;

  /** Starts with no failure. */
  public Score(Optional<BigDecimal> threshold) {
    this.threshold = threshold;
  }

  /** Counts the node, if it failed. */
  public void add(Node node) {
    if (node.verdict() == Verdict.FAIL) {
      orFailed |= node.type() == ConditionType.OR;
      andWeight = andWeight.add(node.weight().orElse(BigDecimal.ZERO));
    }
  }

  public BigDecimal andWeight() {
    return andWeight;
  }

  public boolean thresholdExceeded() {
    return threshold.filter(limit -> andWeight.compareTo(limit) > 0).isPresent();
  }

  public boolean invalid() {
    return orFailed || thresholdExceeded();
  }
}
