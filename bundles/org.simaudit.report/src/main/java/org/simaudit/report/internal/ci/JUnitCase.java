package org.simaudit.report.internal.ci;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Finding;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.model.ConditionType;
import org.simaudit.report.internal.CheckCodes;
import org.simaudit.report.internal.FindingLocations;
import org.simaudit.report.internal.WeightLine;

/**
 * A node or a problem as a test case.
 *
 * @param group its condition, or "Problems"
 * @param type what kind of failure or error it is
 * @param details whole lines, which repeat the message since GitLab shows no attribute
 */
record JUnitCase(
    String group,
    String name,
    Optional<Path> file,
    int line,
    Status status,
    String type,
    String message,
    List<String> details) {

  /** All but the first are the names of elements. */
  enum Status {
    PASSED,
    FAILURE,
    ERROR,
    SKIPPED;

    String element() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A case for each problem, so that none can look green, and then one for each node. */
  static List<JUnitCase> of(AuditResult result) {
    List<JUnitCase> cases = new ArrayList<>();
    for (Finding finding : result.findings()) {
      if (finding.node().isEmpty()) {
        cases.add(of(finding));
      }
    }
    boolean exceeded = result.thresholdExceeded();
    String weight = WeightLine.of(result).map(line -> " " + line).orElse("");
    for (Node node : result.nodes()) {
      cases.add(of(node, result.file(), exceeded, weight));
    }
    return cases;
  }

  private static JUnitCase of(Finding problem) {
    int line = problem.position().line();
    List<String> details = new ArrayList<>(List.of(problem.message()));
    problem.file().ifPresent(file -> details.add(FindingLocations.of(file, line)));
    return new JUnitCase(
        "Problems",
        problem.code() + problem.file().map(file -> " in " + FindingLocations.of(file)).orElse(""),
        problem.file(),
        line,
        Status.ERROR,
        problem.code(),
        problem.message(),
        details);
  }

  private static JUnitCase of(Node node, Optional<Path> plan, boolean exceeded, String weight) {
    boolean weighed = node.verdict() == Verdict.FAIL && node.type() == ConditionType.AND;
    // As a failure it would turn a valid plan red, and as a pass it would be hidden.
    boolean tolerated = weighed && !exceeded;
    String message =
        (tolerated ? "Tolerated failure. " : "") + node.message() + (weighed ? weight : "");
    int line = node.position().line();
    List<String> details = new ArrayList<>(List.of(message));
    node.outcome().cause().ifPresent(cause -> details.add("Cause: " + cause));
    for (Note note : node.outcome().notes()) {
      details.add(
          (note.severity() == Severity.INFO ? "Note: " : "Warning: ")
              + note.message()
              + CheckCodes.of(note));
    }
    plan.ifPresent(
        file ->
            details.add(FindingLocations.of(file, line) + " (" + WeightLine.condition(node) + ")"));
    return new JUnitCase(
        node.condition(),
        node.name(),
        plan,
        line,
        tolerated ? Status.SKIPPED : status(node.verdict()),
        node.verdict().name().toLowerCase(Locale.ROOT),
        message,
        details);
  }

  private static Status status(Verdict verdict) {
    return switch (verdict) {
      case PASS -> Status.PASSED;
      case FAIL -> Status.FAILURE;
      case UNDECIDED -> Status.ERROR;
      case SKIPPED -> Status.SKIPPED;
    };
  }
}
