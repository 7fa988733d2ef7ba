package org.simaudit.ui.internal.editor.datasets;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Binding;

/** A reading option of a dataset, checked by the reader that will get it too. */
record OptionBinding(AttributeBinding value, String name) implements Binding {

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
