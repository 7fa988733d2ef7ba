package org.simaudit.ui.internal.editor.datasets;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Binding;

/** A reading option of a dataset, checked by the reader that will get it too. */
record OptionBinding(AttributeBinding value, String name) implements Binding {
  /** The binding itself, for an attribute that the reader does not get. */
  static Binding of(AttributeBinding value) {
    String name = value.attribute().getName();
    return DatasetSettings.OPTIONS.stream().anyMatch(option -> option.name().equals(name))
        ? new OptionBinding(value, name)
        : value;
  }

  @Override
  public String read() {
    return value.read();
  }

  @Override
  public Command write(String text) {
    return value.write(text);
  }

  @Override
  public Optional<String> check(String text) {
    return text.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(DatasetSettings.READER.check(Map.of(name, text)).get(name))
            .or(() -> value.check(text));
  }
}
