package org.simaudit.cli.internal.call;

import java.util.Comparator;
import java.util.List;
import org.simaudit.engine.AuditResult;

/** How a call ends, from the least to the most serious. */
public enum ExitStatus {
  OK(0),
  UNDECIDED(3),
  INVALID(1),
  ERROR(2);

  public static final String HELP =
      "Exit status: 0 valid, 1 invalid, 2 wrong call or broken plan, 3 undecided.";

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  /** The most serious status among the results. */
  public static ExitStatus of(List<AuditResult> results) {
    return results.stream().map(ExitStatus::of).max(Comparator.naturalOrder()).orElse(UNDECIDED);
  }

  private static ExitStatus of(AuditResult result) {
    if (result.planIsBroken()) {
      return ERROR;
    }
    return switch (result.verdict()) {
      case VALID -> OK;
      case INVALID -> INVALID;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
