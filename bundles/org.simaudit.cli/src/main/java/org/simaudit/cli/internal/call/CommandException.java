package org.simaudit.cli.internal.call;

/**
 * Ends a command for a reason that the user can mend. The message has the cause and the way out.
 */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CommandException(String message) {
    super(message);
  }

  public CommandException(String message, Throwable cause) {
    super(message, cause);
  }
}
