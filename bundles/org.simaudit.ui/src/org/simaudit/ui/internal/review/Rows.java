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
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.model.ConditionType;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.Verdicts;

/** Arranges a result as the auditing tree, and compares it with the one before. */
final class Rows {
  private final AuditResult result;
  private final Map<String, Node> before = new LinkedHashMap<>();
  private final boolean comparable;

  private Rows(AuditResult result, Optional<AuditResult> previous) {
    this.result = result;
    // A typing error in the plan neither removes every variable nor, once mended, adds them.
    comparable = previous.filter(Rows::wasRead).isPresent() && wasRead(result);
    if (comparable) {
      previous.get().nodes().forEach(node -> before.put(node.id(), node));
    }
  }

  /** The problems, the OR subtree and the AND subtree, as far as there are any. */
  static List<Row> of(AuditResult result, Optional<AuditResult> previous) {
    Rows rows = new Rows(result, previous);
    List<Row> top = new ArrayList<>(rows.problems());
    rows.subtree(ConditionType.OR).ifPresent(top::add);
    rows.subtree(ConditionType.AND).ifPresent(top::add);
    return top;
  }

  static String keyOf(String nodeId) {
    return "node " + nodeId;
  }

  private static boolean wasRead(AuditResult result) {
    return !result.nodes().isEmpty() || !result.planIsBroken();
  }

  private List<Row> problems() {
    List<Row> rows = new ArrayList<>();
    for (Problem problem : result.problems()) {
      String file = problem.file().map(path -> String.valueOf(path.getFileName())).orElse("Plan");
      long line = problem.position().line();
      String place = line > 0 ? file + ", line " + line : file;
      String key = "problem " + rows.size();
      rows.add(new Row(key, new Row.Fault(problem), Icon.FAIL, place, "error", "", "", List.of()));
    }
    return rows;
  }

  private Optional<Row> subtree(ConditionType type) {
    List<Row> conditions = new ArrayList<>();
    leavesByCondition(type).forEach((name, rows) -> conditions.add(condition(type, name, rows)));
    if (conditions.isEmpty()) {
      return Optional.empty();
    }
    List<Node> nodes = nodesIn(conditions);
    boolean or = type == ConditionType.OR;
    return Optional.of(
        new Row(
            type.name(),
            new Row.Group(Optional.empty(), or ? Summary.ofOr(result) : Summary.ofAnd(result)),
            or ? Icon.CONDITION_OR : Icon.CONDITION_AND,
            or ? "OR: none may fail" : "AND: failures add up",
            Verdicts.counts(nodes),
            or ? "" : Summary.balance(result),
            changes(conditions),
            conditions));
  }

  private Map<String, List<Row>> leavesByCondition(ConditionType type) {
    Map<String, List<Row>> leaves = new LinkedHashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Node node : result.nodes()) {
      // A broken plan can have an id twice, and a viewer would take the two rows for one.
      int count = seen.merge(node.id(), 1, Integer::sum);
      if (node.type() == type) {
        String key = (count == 1 ? "" : count + " ") + keyOf(node.id());
        leaves.computeIfAbsent(node.condition(), name -> new ArrayList<>()).add(leaf(key, node));
      }
    }
    for (Node node : before.values()) {
      if (node.type() == type && !seen.containsKey(node.id())) {
        leaves.computeIfAbsent(node.condition(), name -> new ArrayList<>()).add(gone(node));
      }
    }
    return leaves;
  }

  private Row condition(ConditionType type, String name, List<Row> leaves) {
    List<Node> nodes = nodesIn(leaves);
    Optional<BigDecimal> weight = nodes.stream().findFirst().flatMap(Node::weight);
    return new Row(
        type + " " + name,
        new Row.Group(Optional.of(name), Summary.ofCondition(nodes)),
        Icon.of(Verdicts.worst(nodes).orElse(Verdict.SKIPPED)),
        name,
        Verdicts.counts(nodes),
        weight.map(each -> Numbers.weight(each) + " each").orElse(""),
        changes(leaves),
        leaves);
  }

  private Row leaf(String key, Node node) {
    Verdict verdict = node.verdict();
    Optional<BigDecimal> added = node.weight().filter(weight -> verdict == Verdict.FAIL);
    return new Row(
        key,
        new Row.Leaf(node),
        Icon.of(verdict),
        node.name(),
        Verdicts.of(verdict),
        added.map(weight -> "+" + Numbers.weight(weight)).orElse(""),
        comparable ? change(node) : "",
        List.of());
  }

  private String change(Node node) {
    Node old = before.get(node.id());
    if (old == null) {
      return "new";
    }
    return old.verdict() == node.verdict() ? "" : "was " + Verdicts.of(old.verdict());
  }

  private static Row gone(Node node) {
    String change = "gone, was " + Verdicts.of(node.verdict());
    return new Row(
        keyOf(node.id()), new Row.Gone(node), Icon.SKIPPED, node.name(), "", "", change, List.of());
  }

  private static List<Node> nodesIn(List<Row> rows) {
    return rows.stream()
        .flatMap(Row::withDescendants)
        .map(Row::subject)
        .filter(Row.Leaf.class::isInstance)
        .map(leaf -> ((Row.Leaf) leaf).node())
        .toList();
  }

  private static String changes(List<Row> rows) {
    long count =
        rows.stream()
            .flatMap(Row::withDescendants)
            .filter(row -> row.children().isEmpty() && !row.change().isEmpty())
            .count();
    return count == 0 ? "" : count + " changed";
  }
}
