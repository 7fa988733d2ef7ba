package org.simaudit.report.internal;

import org.simaudit.engine.Waiver;

/** A waiver in words. */
public final class WaiverLine {
  private WaiverLine() {}

  /** As in "diverged, for the variable 'wait'. Reason: The last step is not used." */
  public static String of(Waiver waiver) {
    return subject(waiver) + ". " + reason(waiver);
  }

  /** The check, and where it is waived. */
  public static String subject(Waiver waiver) {
    return waiver.code()
        + waiver
            .variable()
            .map(id -> ", for the variable '" + id + "'")
            .orElse(", for the whole plan");
  }

  public static String reason(Waiver waiver) {
    return waiver.reason().isBlank()
        ? "No reason is given in its notes."
        : "Reason: " + waiver.reason().strip().replaceAll("\\s+", " ");
  }
}
