package org.simaudit.ui.internal.review;

import java.util.List;
import java.util.StringJoiner;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Groups;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.model.ConditionType;
import org.simaudit.report.internal.SummaryLine;
import org.simaudit.ui.internal.widgets.Verdicts;

/** Says how a plan, a subtree or a condition stands, and by which rule. */
final class VerdictSummary {
  private VerdictSummary() {}

  static String ofPlan(AuditResult result) {
    String reason =
        result.nodes().isEmpty()
            ? "it has no variables"
            : Verdicts.counts(result.nodes(), ToleratedFailures.of(result));
    return result.plan()
        + " is "
        + Verdicts.of(result.verdict())
        + ": "
        + (result.planIsBroken() ? "the plan has errors" : reason + SummaryLine.weak(result))
        + (result.strictObjection().isPresent() ? ", but the plan is strict" : "");
  }

  static String ofOr(AuditResult result) {
    long failing =
        result.nodes().stream()
            .filter(node -> node.type() == ConditionType.OR && node.verdict() == Verdict.FAIL)
            .count();
    return "One failing variable in an OR condition makes the plan invalid. "
        + (failing == 0 ? "None fails." : failing + (failing == 1 ? " fails." : " fail."));
  }

  static String ofAnd(AuditResult result) {
    String standing =
        result.thresholdExceeded()
            ? ", which is more than the threshold of %s and makes the plan invalid."
            : ", which is within the threshold of %s.";
    return "Each failing variable in an AND condition adds the condition's weight. The failures"
        + " weigh "
        + Numbers.weight(result.andWeight())
        + result
            .threshold()
            .map(threshold -> standing.formatted(Numbers.weight(threshold)))
            .orElse(", but the plan has no threshold to hold that against.");
  }

  /** The weight of the failures against the threshold, such as {@code 0.6 > 0.5}. */
  static String balance(AuditResult result) {
    String sign = result.thresholdExceeded() ? " > " : " ≤ ";
    return Numbers.weight(result.andWeight())
        + result.threshold().map(threshold -> sign + Numbers.weight(threshold)).orElse("");
  }

  static String ofCondition(List<Node> nodes) {
    if (nodes.isEmpty()) {
      return "The audit before had this condition, but this one does not.";
    }
    Node first = nodes.get(0);
    String rule =
        first.type() == ConditionType.OR
            ? "One failure here makes the plan invalid."
            : "Each failure here adds "
                + first.weight().map(Numbers::weight).orElse("the condition's weight")
                + " towards the threshold.";
    return Numbers.count(nodes.size(), "variable") + ": " + Verdicts.counts(nodes) + ". " + rule;
  }

  /** The counts of a variable's groups, and the notes that they share. */
  static String ofGroups(Groups groups, ToleratedFailures tolerated) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(
        Numbers.count(groups.nodes().size(), "group")
            + ": "
            + Verdicts.counts(groups.nodes(), tolerated)
            + ".");
    groups.sharedNotes().forEach(shared -> lines.add(groups.sentence(shared)));
    return lines.toString();
  }

  static String ofGone(Node node) {
    return "This variable is no longer checked: it has left the plan, or its series has left the"
        + " data.\nThe audit before said: "
        + node.outcome().message();
  }
}
