package org.simaudit.ui.internal.fixes;

import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.simaudit.engine.Remedy;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.PlanSession;

/** Sets attributes of a variable, its sources and their datasets: all in one step, or none. */
final class SetAttributes extends ModelFix {
  private final Remedy.SetAttributes remedy;

  SetAttributes(Remedy.SetAttributes remedy) {
    super(
        remedy.title(),
        "Sets attributes of the variable, its sources or their datasets. A change to a dataset holds for all variables that read it.");
    this.remedy = remedy;
  }

  @Override
  Optional<Edit> edit(IMarker marker, PlanSession session, Plan plan) {
    return variableOf(marker, plan)
        .map(variable -> new Edit(all(session, variable), variable))
        .filter(edit -> edit.command().canExecute());
  }

  private Command all(PlanSession session, MonitoringVariable variable) {
    CompoundCommand all = new CompoundCommand(remedy.title());
    for (Remedy.Assignment one : remedy.assignments()) {
      all.append(
          element(variable, one)
              .flatMap(element -> write(session, element, one))
              .orElse(UnexecutableCommand.INSTANCE));
    }
    return all;
  }

  private static Optional<? extends EObject> element(
      MonitoringVariable variable, Remedy.Assignment one) {
    return switch (one.target()) {
      case VARIABLE -> Optional.of(variable);
      case SOURCE -> sourceOf(variable, one.source());
      case DATASET -> sourceOf(variable, one.source()).map(Source::getDataset);
    };
  }

  private static Optional<Command> write(
      PlanSession session, EObject element, Remedy.Assignment one) {
    try {
      return element.eClass().getEAllAttributes().stream()
          .filter(attribute -> ExtendedMetaData.INSTANCE.getName(attribute).equals(one.attribute()))
          .findFirst()
          .map(attribute -> new AttributeBinding(session, element, attribute).write(one.value()));
    } catch (IllegalArgumentException notAmongItsValues) {
      return Optional.empty();
    }
  }
}
