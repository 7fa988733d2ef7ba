package org.simaudit.report.internal;

import java.util.Set;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Severity;
import org.simaudit.engine.internal.quality.Check;

/** The tag after a message, as in " [check: diverged]", whose code {@code allow} would take. */
public final class CheckCodes {
  private static final Set<String> WAIVABLE = Set.copyOf(Check.codes());

  private CheckCodes() {}

  /** Empty unless a check left it undecided. */
  public static String of(Outcome outcome) {
    return outcome.cause().map(CheckCodes::tag).orElse("");
  }

  /** Empty for mere advice, which includes what is waived already. */
  public static String of(Note note) {
    return note.severity() != Severity.INFO || note.code().equals(Check.WEAK_EVIDENCE.code())
        ? tag(note.code())
        : "";
  }

  private static String tag(String code) {
    return WAIVABLE.contains(code) ? " [check: " + code + "]" : "";
  }
}
