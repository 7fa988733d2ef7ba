package org.simaudit.ui.internal.editor.details;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.ui.internal.editor.edits.SetAside;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Binding;

/** A source's formula, which takes the place of its series and gives that back when it goes. */
record FormulaBinding(AttributeBinding formula) implements Binding {
  private static final String REPLACED = "no formula";

  /** The binding itself, for any other option. */
  static Binding of(AttributeBinding option) {
    return option.attribute() == PlanPackage.Literals.SOURCE__FORMULA
        ? new FormulaBinding(option)
        : option;
  }

  @Override
  public String read() {
    return formula.read();
  }

  @Override
  public Command write(String text) {
    CompoundCommand command = new CompoundCommand("Edit formula");
    command.append(formula.write(text));
    if (!text.isEmpty() && !series().read().isEmpty()) {
      SetAside.keep(formula.element(), REPLACED, Map.of("series", series().read()));
      command.append(series().write(""));
    } else if (text.isEmpty() && series().read().isEmpty()) {
      command.append(
          series().write(SetAside.of(formula.element(), REPLACED).getOrDefault("series", "")));
    }
    return command;
  }

  /** A series is no fault of a formula that is about to replace it. */
  @Override
  public Optional<String> check(String text) {
    return text.equals(read()) || series().read().isEmpty()
        ? formula.check(text)
        : Optional.empty();
  }

  private AttributeBinding series() {
    return AttributeBinding.of(formula.session(), formula.element(), "series");
  }
}
