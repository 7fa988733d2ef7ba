package org.simaudit.engine.technique;

import java.util.List;
import java.util.Objects;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Verdict;

/** The data do not allow a verdict. The audit goes on, and the node is undecided. */
public final class UndecidedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Remedy> remedies;

  /**
   * Gives up on a node.
   *
   * @param message the cause, starting in lower case, and then the way out
   */
  public UndecidedException(String message, Remedy... remedies) {
    // An expected outcome needs no stack trace.
    super(Objects.requireNonNull(message, "message"), null, false, false);
    this.remedies = List.of(remedies);
  }

  /** The undecided outcome that this stands for. */
  public Outcome outcome() {
    return Outcome.of(Verdict.UNDECIDED, getMessage()).withRemedies(remedies);
  }
}
