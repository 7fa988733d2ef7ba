package org.simaudit.report.internal.baseline;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;

/**
 * How a node stood in one audit, as far as the JSON of that audit tells.
 *
 * @param type "OR" or "AND"; like the other texts, empty if it is unknown
 * @param figures the finite ones
 */
record NodeSnapshot(
    String id,
    String name,
    String variable,
    String type,
    String weight,
    String technique,
    String chosen,
    Verdict verdict,
    Map<String, Double> figures,
    Optional<Map<String, String>> settings) {

  static NodeSnapshot of(Node node, Optional<Map<String, String>> settings) {
    Map<String, Double> figures = new HashMap<>(node.outcome().figures());
    figures.values().removeIf(figure -> !Double.isFinite(figure));
    return new NodeSnapshot(
        node.id(),
        node.name(),
        node.variable(),
        node.type().name(),
        node.weight().map(BigDecimal::toString).orElse(""),
        node.technique(),
        node.chosen().orElse(""),
        node.verdict(),
        figures,
        settings);
  }

  boolean decided() {
    return verdict == Verdict.PASS || verdict == Verdict.FAIL;
  }

  /** NaN if it has none, which makes every comparison false. */
  double figure(String figure) {
    return figures.getOrDefault(figure, Double.NaN);
  }

  boolean has(String figure) {
    return figures.containsKey(figure);
  }

  /** As in "It fails". */
  String present() {
    return switch (verdict) {
      case PASS -> "passes";
      case FAIL -> "fails";
      case UNDECIDED -> "is undecided";
      case SKIPPED -> "is skipped";
    };
  }

  /** As in "It failed". */
  String past() {
    return switch (verdict) {
      case PASS -> "passed";
      case FAIL -> "failed";
      case UNDECIDED -> "was undecided";
      case SKIPPED -> "was skipped";
    };
  }
}
