package org.simaudit.data;

import java.io.IOException;
import java.util.Objects;

/** A fault that keeps a file from being read to its end. The audit reports it at its line. */
public final class FormatException extends IOException {
  private static final long serialVersionUID = 1L;

  private final long line;
  private final String code;

  /**
   * Describes the fault.
   *
   * @param line from 1; 0 if it concerns the file as a whole
   * @param code a stable name for the kind of fault, such as {@code not-a-number}
   * @param message the cause and the way out, without file or line
   */
  public FormatException(long line, String code, String message) {
    super(Objects.requireNonNull(message, "message"));
    this.line = line;
    this.code = Objects.requireNonNull(code, "code");
  }

  public long line() {
    return line;
  }

  public String code() {
    return code;
  }
}
