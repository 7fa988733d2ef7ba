package org.simaudit.builder.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.live.LiveChange;

/**
 * Audits in a row that found the same. They are kept as one, so that a long quiet time does not
 * push the changes out of a plan's timeline.
 *
 * @param findings a few sentences, or the empty string
 */
public record HistoryEntry(
    Instant first,
    Instant last,
    long audits,
    PlanVerdict verdict,
    boolean structural,
    String findings) {
  /** The length of a timeline. */
  static final int KEPT = 200;

  private static final int NAMED = 3;

  static HistoryEntry of(Optional<AuditResult> before, AuditResult result, Instant time) {
    LiveChange change = LiveChange.between(before, result);
    String findings =
        (result.planIsBroken() ? " The plan has errors." : "")
            + (result.strictObjection().isPresent()
                ? " Strict refuses its warnings or weak passes."
                : "")
            + list("New", change.appeared())
            + list("Gone", change.vanished())
            + list("Differing in structure", change.differing())
            + list("Failing", change.deviating())
            + list("No verdict", undecided(result, change));
    return new HistoryEntry(
        time,
        time,
        1,
        result.verdict(),
        change.kind() == LiveChange.Kind.STRUCTURAL,
        findings.strip());
  }

  /** The timeline with this at its end. */
  List<HistoryEntry> after(List<HistoryEntry> timeline) {
    List<HistoryEntry> longer = new ArrayList<>(timeline);
    int end = longer.size() - 1;
    if (end >= 0
        && longer.get(end).verdict == verdict
        && longer.get(end).findings.equals(findings)) {
      HistoryEntry same = longer.get(end);
      longer.set(
          end,
          new HistoryEntry(same.first, last, same.audits + audits, verdict, structural, findings));
    } else {
      longer.add(this);
    }
    return List.copyOf(longer.subList(Math.max(0, longer.size() - KEPT), longer.size()));
  }

  private static List<String> undecided(AuditResult result, LiveChange change) {
    Set<String> named = Set.copyOf(change.differing());
    return result.nodes().stream()
        .filter(node -> node.verdict() == Verdict.UNDECIDED)
        .map(Node::name)
        .filter(name -> !named.contains(name))
        .toList();
  }

  private static String list(String heading, List<String> names) {
    if (names.isEmpty()) {
      return "";
    }
    String named = String.join("', '", names.subList(0, Math.min(NAMED, names.size())));
    String more = names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "";
    return " " + heading + ": '" + named + "'" + more + ".";
  }
}
