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
import org.simaudit.engine.internal.text.Groups;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.model.ConditionType;
import org.simaudit.report.internal.WaiverLine;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.Verdicts;

/** Arranges a result as the auditing tree, and compares it with the one before. */
final class ResultRows {
  private final AuditResult result;
  private final NodeDiff<Node> diff;
  private final boolean comparable;
  private final ToleratedFailures tolerated;
  private final Map<String, Groups> groups;

  private ResultRows(AuditResult result, Optional<AuditResult> previous) {
    this.result = result;
    tolerated = ToleratedFailures.of(result);
    groups = Groups.of(result.nodes());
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
        Verdicts.icon(nodes, tolerated),
        name,
        Verdicts.counts(nodes),
        weight.map(each -> Numbers.weight(each) + " each").orElse(""),
        changes(leaves),
        byVariable(leaves));
  }

  /** The groups of a variable go under a row of its own, in the place of the first. */
  private List<ResultRow> byVariable(List<ResultRow> leaves) {
    Map<Object, List<ResultRow>> runs = new LinkedHashMap<>();
    for (ResultRow row : leaves) {
      runs.computeIfAbsent(
              groupsOf(row).map(Object.class::cast).orElse(row), key -> new ArrayList<>())
          .add(row);
    }
    return runs.values().stream()
        .map(rows -> groupsOf(rows.get(0)).map(own -> variable(own, rows)).orElse(rows.get(0)))
        .toList();
  }

  private Optional<Groups> groupsOf(ResultRow row) {
    return row.subject() instanceof ResultRow.Leaf leaf
        ? Groups.around(leaf.node(), groups)
        : Optional.empty();
  }

  /** Many groups are listed worst first, with the passes folded into one row. */
  private ResultRow variable(Groups own, List<ResultRow> leaves) {
    String id = own.nodes().get(0).variable();
    List<ResultRow> rows = leaves;
    if (own.areMany()) {
      rows = new ArrayList<>();
      for (Verdict verdict : Verdicts.WORST_FIRST) {
        List<ResultRow> alike =
            leaves.stream()
                .filter(row -> nodesIn(List.of(row)).get(0).verdict() == verdict)
                .toList();
        if (verdict == Verdict.PASS && !alike.isEmpty() && !rows.isEmpty()) {
          rows.add(holding("passes " + id, "Other groups", own, alike));
        } else {
          rows.addAll(alike);
        }
      }
    }
    return holding("variable " + id, own.name(), own, rows);
  }

  private ResultRow holding(String key, String name, Groups own, List<ResultRow> rows) {
    List<Node> nodes = nodesIn(rows);
    return new ResultRow(
        key,
        new ResultRow.Group(
            Optional.of(nodes.get(0).condition()), VerdictSummary.ofGroups(own, tolerated)),
        Verdicts.icon(nodes, tolerated),
        name,
        Verdicts.counts(nodes),
        "",
        changes(rows),
        rows);
  }

  private ResultRow leaf(String key, Node node) {
    Verdict verdict = node.verdict();
    Optional<BigDecimal> added = node.weight().filter(weight -> verdict == Verdict.FAIL);
    return new ResultRow(
        key,
        new ResultRow.Leaf(node),
        Verdicts.icon(List.of(node), tolerated),
        node.name(),
        (tolerated.include(node) ? "tolerated" : Verdicts.of(verdict))
            + (node.isWeakPass() ? " (weak)" : ""),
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
