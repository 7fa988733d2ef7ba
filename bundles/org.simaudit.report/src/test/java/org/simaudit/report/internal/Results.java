package org.simaudit.report.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Verdict;
import org.simaudit.model.ConditionType;
import org.simaudit.model.Position;

/** Synthetic results. The threshold is 0.5, and an AND node weighs 0.3. */
final class Results {
  private Results() {}

  static String render(ReportFormat format, AuditResult... results) throws IOException {
    return render(format.report(Terminal.PLAIN, false, any -> ReportContext.NONE), results);
  }

  static String render(Report report, AuditResult... results) throws IOException {
    StringWriter out = new StringWriter();
    report.write(List.of(results), out);
    return out.toString();
  }

  static AuditResult result(String name, Node... nodes) {
    return result(name, Path.of("a.simaudit"), List.of(), nodes);
  }

  static AuditResult result(String name, Path file, List<Problem> problems, Node... nodes) {
    return new AuditResult(
        name,
        Optional.of(file),
        Optional.of(new BigDecimal("0.5")),
        List.of(nodes),
        problems,
        List.of(),
        OptionalDouble.empty());
  }

  static Node and(String name, Outcome outcome) {
    return node(name, name, ConditionType.AND, 7, outcome);
  }

  static Node or(String name, Verdict verdict) {
    return node(name, name, ConditionType.OR, 3, Outcome.of(verdict, "so it is."));
  }

  static Node node(String name, String variable, ConditionType type, int line, Outcome outcome) {
    return new Node(
        name,
        name,
        variable,
        "Desk",
        type,
        type == ConditionType.AND ? Optional.of(new BigDecimal("0.3")) : Optional.empty(),
        "welch",
        new Position(line, 0, 0),
        outcome);
  }

  /** A group of the OR variable {@code v}. */
  static Node group(String name, Map<String, String> group, Outcome outcome) {
    String value = String.join(",", group.values());
    return new Node(
        "v[" + value + "]",
        name + " [" + value + "]",
        "v",
        "Desk",
        ConditionType.OR,
        Optional.empty(),
        "rmse",
        new Position(3, 0, 0),
        outcome,
        group);
  }

  static Problem problem(Problem.Subject subject, Path file, int line) {
    return new Problem(
        subject, Optional.of(file), new Position(line, 0, 0), "bad", "It is wrong.", List.of());
  }
}
