package org.simaudit.engine;

import java.util.List;
import java.util.Objects;

/**
 * Something to know before trusting a verdict.
 *
 * @param code a stable name, such as {@code autocorrelated}
 * @param severity a warning for a broken assumption, information for advice
 * @param message whole sentences
 */
public record Note(String code, Severity severity, String message, List<Remedy> remedies) {
  public Note {
    Objects.requireNonNull(code, "code");
    Objects.requireNonNull(severity, "severity");
    Objects.requireNonNull(message, "message");
    remedies = List.copyOf(remedies);
  }

  /** A broken assumption. */
  public static Note warning(String code, String message, Remedy... remedies) {
    return new Note(code, Severity.WARNING, message, List.of(remedies));
  }

  /** Advice. */
  public static Note info(String code, String message, Remedy... remedies) {
    return new Note(code, Severity.INFO, message, List.of(remedies));
  }
}
