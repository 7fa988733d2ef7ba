package org.simaudit.ui.internal.editor.form;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;

/** One value of one element of the plan, as text. The empty text means that it is not set. */
public interface Binding {
  /** The value in the model. */
  String read();

  /** The command that puts the text into the model. */
  Command write(String text);

  /** What is wrong with the text, which may not be in the model yet. */
  Optional<String> check(String text);

  /** Why the text cannot go into the model at all. Most wrong values can, and get a marker. */
  default Optional<String> refusal(String text) {
    return Optional.empty();
  }
}
