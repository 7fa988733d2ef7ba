package org.simaudit.engine.internal.selftest;

/** A split of the model's runs would say nothing true of a variable. The message says why. */
final class UntestableException extends Exception {
  private static final long serialVersionUID = 1L;

  UntestableException(String reason) {
    super(reason, null, false, false);
  }
}
