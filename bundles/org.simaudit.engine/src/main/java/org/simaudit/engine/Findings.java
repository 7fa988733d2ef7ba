package org.simaudit.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.model.ConditionType;
import org.simaudit.model.Position;

/** Lists what a result has to tell the modeler, with the severities that markers get. */
final class Findings {
  private final Optional<Path> plan;
  private final boolean thresholdExceeded;
  private final ToleratedFailures tolerated;
  private final List<Finding> findings = new ArrayList<>();

  Findings(Optional<Path> plan, boolean thresholdExceeded, ToleratedFailures tolerated) {
    this.tolerated = tolerated;
    this.plan = plan;
    this.thresholdExceeded = thresholdExceeded;
  }

  List<Finding> list() {
    return List.copyOf(findings);
  }

  /**
   * Says why a plan is undecided though no node is. With no marker it would look as if it had
   * passed.
   */
  void addOnPlan(String code, Position position, String message) {
    findings.add(
        new Finding(Severity.WARNING, code, plan, position, message, Optional.empty(), List.of()));
  }

  void add(Problem problem) {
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

  void add(Node node) {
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
      // Only a broken assumption, or data that are misread, justify a way out of a failure.
      boolean wouldHide = node.verdict() == Verdict.FAIL && note.severity() == Severity.INFO;
      add(
          node,
          note.severity(),
          note.code(),
          note.message(),
          wouldHide
              ? note.remedies().stream().filter(Remedy.SetAttributes.class::isInstance).toList()
              : note.remedies());
    }
  }

  private void add(
      Node node, Severity severity, String code, String message, List<Remedy> remedies) {
    findings.add(
        new Finding(
            severity,
            code,
            plan,
            node.position(),
            node.name() + (code.equals("fail") ? tolerated.suffix(node) : "") + ": " + message,
            Optional.of(node),
            remedies));
  }
}
