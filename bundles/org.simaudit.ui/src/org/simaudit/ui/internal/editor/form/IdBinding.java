package org.simaudit.ui.internal.editor.form;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A bad id stays out of the model: the text would lose or confuse the references to it. */
public record IdBinding(AttributeBinding id) implements Binding {
  @Override
  public String read() {
    return id.read();
  }

  @Override
  public Command write(String text) {
    return check(text).isPresent() ? UnexecutableCommand.INSTANCE : id.write(text);
  }

  @Override
  public Optional<String> check(String text) {
    return !text.equals(read()) && isTaken(text)
        ? Optional.of("The id '" + text + "' is taken. Choose another.")
        : id.check(text);
  }

  @Override
  public Optional<String> refusal(String text) {
    return check(text).map(reason -> reason + " Until then it stays '" + read() + "'.");
  }

  private boolean isTaken(String text) {
    for (var all = EcoreUtil.getRootContainer(id.element()).eAllContents(); all.hasNext(); ) {
      if (text.equals(EcoreUtil.getID(all.next()))) {
        return true;
      }
    }
    return false;
  }
}
