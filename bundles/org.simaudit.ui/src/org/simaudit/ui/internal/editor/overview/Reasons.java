package org.simaudit.ui.internal.editor.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.Waiver;
import org.simaudit.model.ConditionType;
import org.simaudit.ui.internal.widgets.Widgets;

/** Says why an audit came to its verdict. */
final class Reasons {
  private Reasons() {}

  static String headline(PlanVerdict verdict) {
    return switch (verdict) {
      case VALID -> "Valid";
      case INVALID -> "Invalid";
      case UNDECIDED -> "Undecided";
    };
  }

  static String why(AuditResult result) {
    String reason =
        switch (result.verdict()) {
          case VALID -> valid(result) + doubts(result);
          case INVALID -> invalid(result);
          case UNDECIDED -> result.strictObjection().orElseGet(() -> undecided(result));
        };
    return result.problems().stream()
        .filter(problem -> problem.subject() == Problem.Subject.PLAN)
        .findFirst()
        .map(problem -> reason + " The plan has an error: " + problem.message())
        .orElse(reason + waivers(result))
        .strip();
  }

  private static String valid(AuditResult result) {
    List<String> failing = names(result, node -> node.verdict() == Verdict.FAIL);
    return failing.isEmpty()
        ? "Every variable passes."
        : "The failure of "
            + Widgets.few(failing)
            + " is within the threshold, and nothing else fails.";
  }

  /** A pass on a broken assumption must not look like any other. */
  private static String doubts(AuditResult result) {
    List<String> doubtful =
        names(
            result,
            node ->
                node.outcome().notes().stream()
                    .anyMatch(note -> note.severity() == Severity.WARNING));
    List<String> weak = names(result, Node::isWeakPass);
    return (doubtful.isEmpty()
            ? ""
            : " But see the warnings on " + Widgets.few(doubtful) + " on the Variables page.")
        + (weak.isEmpty() ? "" : " The evidence for " + Widgets.few(weak) + " is weak.");
  }

  private static String waivers(AuditResult result) {
    List<String> codes = result.waivers().stream().map(Waiver::code).distinct().toList();
    return codes.isEmpty() ? "" : " The plan waives " + Widgets.few(codes) + ".";
  }

  private static String invalid(AuditResult result) {
    List<String> reasons = new ArrayList<>();
    List<String> decisive =
        names(result, node -> node.verdict() == Verdict.FAIL && node.type() == ConditionType.OR);
    if (!decisive.isEmpty()) {
      reasons.add("The model fails on " + Widgets.few(decisive) + ", which must pass.");
    }
    if (result.thresholdExceeded()) {
      reasons.add(
          "The failing AND variables weigh "
              + WeightTotals.text(result.andWeight())
              + ", more than the threshold of "
              + WeightTotals.text(result.threshold().orElseThrow())
              + ".");
    }
    return String.join(" ", reasons);
  }

  private static String undecided(AuditResult result) {
    List<String> open =
        names(result, node -> node.verdict() != Verdict.PASS && node.verdict() != Verdict.FAIL);
    if (result.nodes().isEmpty()) {
      return "There is nothing to compare yet. Add a variable on the Variables page.";
    }
    return open.isEmpty()
        ? ""
        : "There is no verdict on " + Widgets.few(open) + ". The Variables page says why.";
  }

  private static List<String> names(AuditResult result, Predicate<Node> which) {
    return result.nodes().stream().filter(which).map(node -> "'" + node.name() + "'").toList();
  }
}
