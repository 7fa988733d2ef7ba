package org.simaudit.ui.internal.editor.form;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.simaudit.model.internal.ModelError;
import org.simaudit.model.internal.PlanDocument;
import org.simaudit.model.internal.ecore.Plan;

/** Binds an attribute of the metamodel. Its errors are those of the plan's own validation. */
public record AttributeBinding(PlanSession session, EObject element, EAttribute attribute)
    implements Binding {
  /** Binds the attribute that has this name in a plan. */
  public static AttributeBinding of(PlanSession session, EObject element, String name) {
    return new AttributeBinding(
        session, element, (EAttribute) element.eClass().getEStructuralFeature(name));
  }

  @Override
  public String read() {
    return element.eIsSet(attribute)
        ? EcoreUtil.convertToString(attribute.getEAttributeType(), element.eGet(attribute))
        : "";
  }

  @Override
  public Command write(String text) {
    SetCommand command =
        new SetCommand(
            session.domain(),
            element,
            attribute,
            text.isEmpty() ? SetCommand.UNSET_VALUE : valueOf(text));
    command.setLabel("Edit " + name());
    return command;
  }

  @Override
  public Optional<String> check(String text) {
    return text.equals(read()) ? flaw() : flawIfSetTo(text);
  }

  private Optional<String> flaw() {
    return session.flaws(element).stream()
        .filter(flaw -> flaw.attribute().equals(name()))
        .map(PlanSession.Flaw::message)
        .findFirst();
  }

  // The value is tried unobserved, so that a field and a marker can never differ on a rule.
  private Optional<String> flawIfSetTo(String text) {
    if (!(EcoreUtil.getRootContainer(element) instanceof Plan plan)) {
      return Optional.empty();
    }
    String before = read();
    element.eSetDeliver(false);
    try {
      put(text);
      return PlanDocument.of(plan).findings().stream()
          .filter(finding -> finding.subject() == element && finding.attribute().equals(name()))
          .map(ModelError::message)
          .findFirst();
    } finally {
      put(before);
      element.eSetDeliver(true);
    }
  }

  private void put(String text) {
    if (text.isEmpty()) {
      element.eUnset(attribute);
    } else {
      element.eSet(attribute, valueOf(text));
    }
  }

  private Object valueOf(String text) {
    return EcoreUtil.createFromString(attribute.getEAttributeType(), text);
  }

  private String name() {
    return attribute.getName();
  }
}
