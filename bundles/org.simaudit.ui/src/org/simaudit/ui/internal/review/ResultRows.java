package org.simaudit.ui.internal.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.Waiver;
import org.simaudit.engine.internal.score.NodeDiff;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.model.ConditionType;
import org.simaudit.report.internal.WaiverLine;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.Verdicts;

/** Arranges a result as the auditing tree, and compares it with the one before. */
final class ResultRows {
  private final AuditResult result;
  private final NodeDiff<Node> diff;
  private final boolean comparable;

  private ResultRows(AuditResult result, Optional<AuditResult> previous) {
    this.result = result;
    // A typing error in the plan neither removes every variable nor, once mended, adds them.
    comparable = previous.filter(ResultRows::wasRead).isPresent() && wasRead(result);
    diff =
        new NodeDiff<>(comparable ? previous.get().nodes() : List.of(), Node::id, result.nodes());
  }

  /**
   * The problems, what strict objects to, the two subtrees and the waivers, as far as there are
   * any.
   */
  static List<ResultRow> of(AuditResult result, Optional<AuditResult> previous) {
    ResultRows rows = new ResultRows(result, previous);
    List<ResultRow> top = new ArrayList<>(rows.problems());
    result
        .strictObjection()
        .ifPresent(why -> top.add(remark("strict", Icon.UNDECIDED, "Strict", "undecided", why)));
    rows.subtree(ConditionType.OR).ifPresent(top::add);
    rows.subtree(ConditionType.AND).ifPresent(top::add);
    for (Waiver waiver : result.waivers()) {
      top.add(
          remark(
              "waiver " + top.size(),
              Icon.SKIPPED,
              WaiverLine.subject(waiver),
              "waived",
              WaiverLine.reason(waiver)));
    }
    return top;
  }

  private static ResultRow remark(String key, Icon icon, String name, String verdict, String text) {
    return new ResultRow(
        key, new ResultRow.Group(Optional.empty(), text), icon, name, verdict, "", "", List.of());
  }

  static String keyOf(String nodeId) {
    return "node " + nodeId;
  }

  private static boolean wasRead(AuditResult result) {
    return !result.nodes().isEmpty() || !result.planIsBroken();
  }

  private List<ResultRow> problems() {
    List<ResultRow> rows = new ArrayList<>();
    for (Problem problem : result.problems()) {
      String file = problem.file().map(path -> String.valueOf(path.getFileName())).orElse("Plan");
      long line = problem.position().line();
      String place = line > 0 ? file + ", line " + line : file;
      String key = "problem " + rows.size();
      rows.add(
          new ResultRow(
              key, new ResultRow.Fault(problem), Icon.FAIL, place, "error", "", "", List.of()));
    }
    return rows;
  }

  private Optional<ResultRow> subtree(ConditionType type) {
    List<ResultRow> conditions = new ArrayList<>();
    leavesByCondition(type).forEach((name, rows) -> conditions.add(condition(type, name, rows)));
    if (conditions.isEmpty()) {
      return Optional.empty();
    }
    List<Node> nodes = nodesIn(conditions);
    boolean or = type == ConditionType.OR;
    return Optional.of(
        new ResultRow(
            type.name(),
            new ResultRow.Group(
                Optional.empty(), or ? VerdictSummary.ofOr(result) : VerdictSummary.ofAnd(result)),
            or ? Icon.CONDITION_OR : Icon.CONDITION_AND,
            or ? "OR: none may fail" : "AND: failures add up",
            Verdicts.counts(nodes),
            or ? "" : VerdictSummary.balance(result),
            changes(conditions),
            conditions));
  }

  private Map<String, List<ResultRow>> leavesByCondition(ConditionType type) {
    Map<String, List<ResultRow>> leaves = new LinkedHashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Node node : result.nodes()) {
      // A broken plan can have an id twice, and a viewer would take the two rows for one.
      int count = seen.merge(node.id(), 1, Integer::sum);
      if (node.type() == type) {
        String key = (count == 1 ? "" : count + " ") + keyOf(node.id());
        leaves.computeIfAbsent(node.condition(), name -> new ArrayList<>()).add(leaf(key, node));
      }
    }
    for (Node node : diff.vanished()) {
      if (node.type() == type) {
        leaves.computeIfAbsent(node.condition(), name -> new ArrayList<>()).add(gone(node));
      }
    }
    return leaves;
  }

  private ResultRow condition(ConditionType type, String name, List<ResultRow> leaves) {
    List<Node> nodes = nodesIn(leaves);
    Optional<BigDecimal> weight = nodes.stream().findFirst().flatMap(Node::weight);
    return new ResultRow(
        type + " " + name,
        new ResultRow.Group(Optional.of(name), VerdictSummary.ofCondition(nodes)),
        Icon.of(Verdicts.worst(nodes).orElse(Verdict.SKIPPED)),
        name,
        Verdicts.counts(nodes),
        weight.map(each -> Numbers.weight(each) + " each").orElse(""),
        changes(leaves),
        leaves);
  }

  private ResultRow leaf(String key, Node node) {
    Verdict verdict = node.verdict();
    Optional<BigDecimal> added = node.weight().filter(weight -> verdict == Verdict.FAIL);
    return new ResultRow(
        key,
        new ResultRow.Leaf(node),
        Icon.of(verdict),
        node.name(),
        Verdicts.of(verdict) + (node.isWeakPass() ? " (weak)" : ""),
        added.map(weight -> "+" + Numbers.weight(weight)).orElse(""),
        comparable ? change(node) : "",
        List.of());
  }

  private String change(Node node) {
    return diff.earlier(node)
        .map(old -> old.verdict() == node.verdict() ? "" : "was " + Verdicts.of(old.verdict()))
        .orElse("new");
  }

  private static ResultRow gone(Node node) {
    String change = "gone, was " + Verdicts.of(node.verdict());
    return new ResultRow(
        keyOf(node.id()),
        new ResultRow.Gone(node),
        Icon.SKIPPED,
        node.name(),
        "",
        "",
        change,
        List.of());
  }

  private static List<Node> nodesIn(List<ResultRow> rows) {
    return rows.stream()
        .flatMap(ResultRow::withDescendants)
        .map(ResultRow::subject)
        .filter(ResultRow.Leaf.class::isInstance)
        .map(leaf -> ((ResultRow.Leaf) leaf).node())
        .toList();
  }

  private static String changes(List<ResultRow> rows) {
    long count =
        rows.stream()
            .flatMap(ResultRow::withDescendants)
            .filter(row -> row.children().isEmpty() && !row.change().isEmpty())
            .count();
    return count == 0 ? "" : count + " changed";
  }
}
