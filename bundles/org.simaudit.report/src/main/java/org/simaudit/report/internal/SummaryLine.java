package org.simaudit.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Numbers;

/** A result in one line, which counts what was checked and what was not. */
public final class SummaryLine {
  private static final Pattern SHAPE =
      Pattern.compile(" is (valid|invalid|undecided): (nothing|\\d+ of \\d+ variables?) checked");

  private SummaryLine() {}

  /** As in "Bank is invalid: 7 of 8 variables checked, 2 fail, 5 pass; 1 undecided." */
  public static String of(AuditResult result) {
    return result.plan()
        + " is "
        + result.verdict().name().toLowerCase(Locale.ROOT)
        + ": "
        + counts(result)
        + ".";
  }

  /** The counts alone, for a place that shows the plan and its verdict already. */
  public static String counts(AuditResult result) {
    List<String> parts = new ArrayList<>(List.of(checked(result)));
    counted(result.count(Verdict.UNDECIDED), "undecided", "undecided").ifPresent(parts::add);
    counted(result.count(Verdict.SKIPPED), "skipped", "skipped").ifPresent(parts::add);
    counted(warnings(result), "warning", "warnings").ifPresent(parts::add);
    counted(problems(result, Problem.Subject.PLAN), "plan error", "plan errors")
        .ifPresent(parts::add);
    counted(problems(result, Problem.Subject.DATA), "data error", "data errors")
        .ifPresent(parts::add);
    result.strictObjection().ifPresent(why -> parts.add("strict takes no warning or weak pass"));
    return String.join("; ", parts);
  }

  /** Whether the text holds such a line, as every report does. */
  public static boolean occursIn(String text) {
    return SHAPE.matcher(text).find();
  }

  private static String checked(AuditResult result) {
    if (result.nodes().isEmpty()) {
      return "nothing checked";
    }
    int failed = result.count(Verdict.FAIL);
    int passed = result.count(Verdict.PASS);
    List<String> parts = new ArrayList<>();
    parts.add(
        (failed + passed) + " of " + Numbers.count(result.nodes().size(), "variable") + " checked");
    counted(failed, "fails", "fail").ifPresent(parts::add);
    counted(passed, "passes", "pass").ifPresent(parts::add);
    return String.join(", ", parts) + weak(result);
  }

  /** What follows the count of the passes, as in " (2 weak)"; empty if none is. */
  public static String weak(AuditResult result) {
    int weak = result.weakPasses();
    return weak == 0 ? "" : " (" + weak + " weak)";
  }

  private static long warnings(AuditResult result) {
    return result.nodes().stream()
        .flatMap(node -> node.outcome().notes().stream())
        .filter(note -> note.severity() != Severity.INFO)
        .count();
  }

  private static long problems(AuditResult result, Problem.Subject subject) {
    return result.problems().stream().filter(problem -> problem.subject() == subject).count();
  }

  private static Optional<String> counted(long count, String one, String many) {
    return count == 0 ? Optional.empty() : Optional.of(count + " " + (count == 1 ? one : many));
  }
}
