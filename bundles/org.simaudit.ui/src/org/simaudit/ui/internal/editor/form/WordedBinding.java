package org.simaudit.ui.internal.editor.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.common.command.Command;

/**
 * Shows the values of a binding in plain words.
 *
 * @param choices the first also stands for any value that is not among them
 */
public record WordedBinding(Binding values, List<Choice> choices) implements Binding {
  /** A value in the plan, and the words for it. */
  public record Choice(String value, String words) {}

  /** The items for a combo. */
  public static List<String> words(List<Choice> choices) {
    return choices.stream().map(Choice::words).toList();
  }

  @Override
  public String read() {
    return find(choice -> choice.value().equals(values.read())).words();
  }

  @Override
  public Command write(String text) {
    return values.write(find(choice -> choice.words().equals(text)).value());
  }

  @Override
  public Optional<String> check(String text) {
    return values.check(find(choice -> choice.words().equals(text)).value());
  }

  private Choice find(Predicate<Choice> wanted) {
    return choices.stream().filter(wanted).findFirst().orElse(choices.get(0));
  }
}
