package org.simaudit.report.internal.ci;

import org.simaudit.engine.Finding;
import org.simaudit.engine.Severity;

/** What all findings with one code have in common. */
record SarifRule(String id, Severity severity, String title, String description, String help) {
  static SarifRule of(Finding finding) {
    String code = finding.code();
    return switch (code) {
      case "fail" ->
          new SarifRule(
              code,
              Severity.ERROR,
              "The model disagrees with the system",
              "A variable fails its comparison. It is an error if it makes the plan invalid, and"
                  + " a warning while the failing AND variables are within the threshold.",
              "The message says what differs. Correct the model and run it again.");
      case "undecided" ->
          new SarifRule(
              code,
              Severity.WARNING,
              "A variable is undecided",
              "The data allow no verdict on a variable, so the plan cannot be valid.",
              "The message gives the cause and the way out.");
      case "strict" ->
          new SarifRule(
              code,
              Severity.WARNING,
              "A strict audit is undecided",
              "The plan is valid only with warnings or on weak evidence.",
              "The message names the variables and their checks.");
      default -> finding.node().isPresent() ? note(finding) : problem(finding);
    };
  }

  private static SarifRule note(Finding finding) {
    boolean advice = finding.severity() == Severity.INFO;
    return new SarifRule(
        finding.code(),
        finding.severity(),
        (advice ? "Advice on a verdict: " : "A verdict is in doubt: ") + finding.code(),
        advice
            ? "There is something to know before relying on a variable's verdict."
            : "The data may not meet an assumption behind a variable's verdict.",
        "The message says what was found.");
  }

  private static SarifRule problem(Finding finding) {
    return new SarifRule(
        finding.code(),
        finding.severity(),
        "A problem in the plan or its data: " + finding.code(),
        "The variables that it concerns were not checked.",
        "The message gives the cause and the way out.");
  }
}
