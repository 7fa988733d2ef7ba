package org.simaudit.data.internal.expression;

import java.util.Optional;

/** A mistake in an expression. The message completes "The formula ...", and gives the way out. */
public final class ExpressionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int offset;
  private final String function;

  public ExpressionException(String message, int offset) {
    this(message, offset, "");
  }

  ExpressionException(String message, int offset, String function) {
    super(message);
    this.offset = offset;
    this.function = function;
  }

  /** Where in the text the mistake starts, from 0. */
  public int offset() {
    return offset;
  }

  /** The name that was called, if the mistake is that no function has it. */
  public Optional<String> unknownFunction() {
    return Optional.of(function).filter(name -> !name.isEmpty());
  }
}
