package org.simaudit.ui.testing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.model.ConditionType;
import org.simaudit.model.Position;

/** Synthetic results, with an OR condition and an AND condition of weight 0.3 against 0.5. */
public final class Results {
  private Results() {}

  public static AuditResult of(Node... nodes) {
    return new AuditResult(
        "R&D",
        Optional.empty(),
        Optional.of(new BigDecimal("0.5")),
        List.of(nodes),
        List.of(),
        List.of(),
        OptionalDouble.empty());
  }

  public static Node or(String id, Verdict verdict) {
    return or(id, outcome(id, verdict));
  }

  public static Node or(String id, Outcome outcome) {
    return new Node(
        id, id, id, "Waiting", ConditionType.OR, Optional.empty(), "welch", Position.NONE, outcome);
  }

  /** A group of the OR variable Head. */
  public static Node group(String well, Outcome outcome) {
    return new Node(
        "head[" + well + "]",
        "Head [" + well + "]",
        "head",
        "Wells",
        ConditionType.OR,
        Optional.empty(),
        "rmse",
        Position.NONE,
        outcome,
        Map.of("well", well));
  }

  public static Node and(String id, Verdict verdict) {
    Optional<BigDecimal> weight = Optional.of(new BigDecimal("0.3"));
    return new Node(
        id,
        id,
        id,
        "Tellers",
        ConditionType.AND,
        weight,
        "welch",
        Position.NONE,
        outcome(id, verdict));
  }

  private static Outcome outcome(String id, Verdict verdict) {
    return Outcome.of(verdict, "about " + id + ".");
  }
}
