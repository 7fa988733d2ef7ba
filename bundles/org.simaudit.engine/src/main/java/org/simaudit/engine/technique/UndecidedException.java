package org.simaudit.engine.technique;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Verdict;

/** The data do not allow a verdict. The audit goes on, and the node is undecided. */
public final class UndecidedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Outcome outcome;

  /**
   * Gives up on a node.
   *
   * @param message the cause, starting in lower case, and then the way out
   */
  public UndecidedException(String message, Remedy... remedies) {
    this(Outcome.of(Verdict.UNDECIDED, message).withRemedies(List.of(remedies)));
  }

  /** The same, with a stable code for the {@linkplain Outcome#cause() cause}. */
  public UndecidedException(String code, String message, Remedy... remedies) {
    this(Outcome.of(Verdict.UNDECIDED, message).withCause(code).withRemedies(List.of(remedies)));
  }

  private UndecidedException(Outcome outcome) {
    // An expected outcome needs no stack trace.
    super(outcome.message(), null, false, false);
    this.outcome = outcome;
  }

  /** The undecided outcome that this stands for. */
  public Outcome outcome() {
    return outcome;
  }
}
