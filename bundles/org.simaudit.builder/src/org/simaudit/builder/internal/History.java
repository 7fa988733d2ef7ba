package org.simaudit.builder.internal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;

/** The last two results of a plan, and a summary of the earlier ones. */
record History(
    Optional<AuditResult> latest, Optional<AuditResult> previous, List<HistoryEntry> timeline) {
  static final History EMPTY = new History(Optional.empty(), Optional.empty(), List.of());

  /** After one more audit, which has no result if it did not come to its end. */
  History then(Optional<AuditResult> result) {
    Optional<AuditResult> before = latest.map(History::withoutCharts).or(() -> previous);
    return new History(
        result,
        before,
        result
            .map(now -> HistoryEntry.of(before, now, Instant.now()).after(timeline))
            .orElse(timeline));
  }

  /** Charts hold on to the data, which would else be in memory twice. */
  private static AuditResult withoutCharts(AuditResult result) {
    return new AuditResult(
        result.plan(),
        result.file(),
        result.threshold(),
        result.nodes().stream().map(History::withoutCharts).toList(),
        result.problems(),
        result.datasets(),
        result.falseAlarmChance(),
        result.strict(),
        result.waivers());
  }

  private static Node withoutCharts(Node node) {
    return new Node(
        node.id(),
        node.name(),
        node.variable(),
        node.condition(),
        node.type(),
        node.weight(),
        node.technique(),
        node.position(),
        node.outcome().withoutCharts(),
        node.group());
  }
}
