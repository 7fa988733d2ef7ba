package org.simaudit.ui.internal.editor.comparisons;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.ui.internal.editor.edits.Elements;

/** Commands on the shared comparisons. */
final class ComparisonCommands {
  private ComparisonCommands() {}

  /** The variables that use the comparison. */
  static List<MonitoringVariable> users(Comparison comparison) {
    return comparison.eContainer() instanceof Plan plan
        ? Elements.variables(plan.getConditions()).stream()
            .filter(variable -> variable.getComparison() == comparison)
            .toList()
        : List.of();
  }

  /** The settings of a comparison or a variable that the technique does not take. */
  static List<Parameter> strays(EObject owner, Declaration technique) {
    return ParameterBinding.settings(owner).stream()
        .filter(each -> technique.parameter(each.getName()).isEmpty())
        .toList();
  }

  static Command removeAll(EditingDomain domain, EObject owner, List<Parameter> settings) {
    RemoveCommand command = new RemoveCommand(domain, ParameterBinding.settings(owner), settings);
    command.setLabel("Remove Parameters");
    return command;
  }
}
