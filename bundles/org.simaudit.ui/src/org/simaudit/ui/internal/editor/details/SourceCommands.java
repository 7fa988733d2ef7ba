package org.simaudit.ui.internal.editor.details;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.ui.internal.editor.edits.Elements;

/** Commands on the sources of a variable. */
final class SourceCommands {
  private static final PlanPackage MODEL = PlanPackage.eINSTANCE;

  private SourceCommands() {}

  /** Adds a source, on the dataset of the one before it. */
  static Command add(EditingDomain domain, RoleSources slot) {
    Source source = PlanFactory.eINSTANCE.createSource();
    slot.sources().forEach(earlier -> source.setDataset(earlier.getDataset()));
    AddCommand command = new AddCommand(domain, slot.sources(), source);
    command.setLabel("Add " + slot.title());
    return command;
  }

  static Command remove(EditingDomain domain, RoleSources slot, Source source) {
    RemoveCommand command = new RemoveCommand(domain, slot.sources(), source);
    command.setLabel("Remove " + slot.title());
    return command;
  }

  static Command useDataset(EditingDomain domain, Source source, Dataset dataset) {
    CompoundCommand command = new CompoundCommand("Change Dataset");
    command.append(new SetCommand(domain, source, MODEL.getSource_Dataset(), dataset));
    command.append(new SetCommand(domain, source, MODEL.getSource_Value(), SetCommand.UNSET_VALUE));
    return command;
  }

  /** Drops all that was said of the series. The value starts empty: a made-up one could pass. */
  static Command useValue(EditingDomain domain, Source source) {
    CompoundCommand command = new CompoundCommand("Use an Exact Value");
    List<EAttribute> kept =
        List.of(MODEL.getSource_Label(), MODEL.getSource_Notes(), MODEL.getSource_Value());
    source.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> source.eIsSet(feature) && !kept.contains(feature))
        .forEach(
            feature ->
                command.append(new SetCommand(domain, source, feature, SetCommand.UNSET_VALUE)));
    command.append(
        new SetCommand(domain, source, MODEL.getSource_Value(), Elements.text(source.getValue())));
    return command;
  }
}
