package org.simaudit.engine.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Finding;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.model.ConditionType;
import org.simaudit.model.Position;

/** Lists what a result has to tell the modeler, with the severities that markers get. */
public final class Findings {
  private final AuditResult result;
  private final boolean thresholdExceeded;
  private final List<Finding> findings = new ArrayList<>();

  private Findings(AuditResult result) {
    this.result = result;
    this.thresholdExceeded = result.thresholdExceeded();
  }

  /** The problems first, then the nodes in their order. */
  public static List<Finding> of(AuditResult result) {
    Findings list = new Findings(result);
    result.problems().forEach(list::add);
    result.nodes().forEach(list::add);
    if (result.nodes().isEmpty() && !result.planIsBroken()) {
      // A plan with no marker looks as if it had passed.
      list.findings.add(
          new Finding(
              Severity.WARNING,
              "empty-plan",
              result.file(),
              Position.NONE,
              "The plan has no variables, so nothing was checked. Add a condition with a variable.",
              Optional.empty(),
              List.of()));
    }
    return List.copyOf(list.findings);
  }

  private void add(Problem problem) {
    findings.add(
        new Finding(
            Severity.ERROR,
            problem.code(),
            problem.file(),
            problem.position(),
            problem.message(),
            Optional.empty(),
            problem.remedies()));
  }

  private void add(Node node) {
    if (node.verdict() == Verdict.FAIL) {
      boolean decisive = node.type() == ConditionType.OR || thresholdExceeded;
      add(
          node,
          decisive ? Severity.ERROR : Severity.WARNING,
          "fail",
          node.outcome().message(),
          node.outcome().remedies());
    } else if (node.verdict() == Verdict.UNDECIDED) {
      add(node, Severity.WARNING, "undecided", node.outcome().message(), node.outcome().remedies());
    }
    for (Note note : node.outcome().notes()) {
      // Only a broken assumption justifies a one-click way out of a failure.
      boolean wouldHide = node.verdict() == Verdict.FAIL && note.severity() == Severity.INFO;
      add(
          node,
          note.severity(),
          note.code(),
          note.message(),
          wouldHide ? List.of() : note.remedies());
    }
  }

  private void add(
      Node node, Severity severity, String code, String message, List<Remedy> remedies) {
    findings.add(
        new Finding(
            severity,
            code,
            result.file(),
            node.position(),
            node.name() + ": " + message,
            Optional.of(node),
            remedies));
  }
}
