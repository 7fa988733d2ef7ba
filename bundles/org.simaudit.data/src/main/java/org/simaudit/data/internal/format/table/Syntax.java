package org.simaudit.data.internal.format.table;

import java.util.Optional;

/** How a simulator writes what is not a plain number. */
public interface Syntax {
  /** The two characters around a list. */
  String listBrackets();

  /** If the text stands for an expression that failed, the cause and the way out. */
  Optional<String> failure(String expression, String text);
}
