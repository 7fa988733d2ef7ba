package org.simaudit.ui.internal.editor.details;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.PlanFactory;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.ui.internal.editor.edits.SetAside;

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

  /** Coming from an exact value, it brings back what was said of the series. */
  static Command useDataset(EditingDomain domain, Source source, Dataset dataset) {
    CompoundCommand command = new CompoundCommand("Change Dataset");
    command.append(new SetCommand(domain, source, MODEL.getSource_Dataset(), dataset));
    if (isExact(source)) {
      swap(domain, source, command, "value", SetAside.of(source, "series"));
    } else {
      command.append(
          new SetCommand(domain, source, MODEL.getSource_Value(), SetCommand.UNSET_VALUE));
    }
    return command;
  }

  /**
   * Sets aside all that was said of the series. A first value is empty: a made-up one could pass.
   */
  static Command useValue(EditingDomain domain, Source source) {
    CompoundCommand command = new CompoundCommand("Use an Exact Value");
    command.append(
        new SetCommand(domain, source, MODEL.getSource_Dataset(), SetCommand.UNSET_VALUE));
    Map<String, String> values = SetAside.of(source, "value");
    values.put("value", Objects.toString(source.getValue(), values.getOrDefault("value", "")));
    swap(domain, source, command, "series", values);
    return command;
  }

  static boolean isExact(Source source) {
    return source.getValue() != null && source.getDataset() == null && source.getSeries() == null;
  }

  private static void swap(
      EditingDomain domain,
      Source source,
      CompoundCommand command,
      String left,
      Map<String, String> wanted) {
    Map<String, String> had = new HashMap<>();
    for (EAttribute attribute : source.eClass().getEAllAttributes()) {
      String name = attribute.getName();
      if (name.equals("label") || name.equals("notes")) {
        continue;
      }
      if (source.eIsSet(attribute)) {
        had.put(
            name, EcoreUtil.convertToString(attribute.getEAttributeType(), source.eGet(attribute)));
      }
      if (had.containsKey(name) || wanted.containsKey(name)) {
        Object value =
            wanted.containsKey(name)
                ? EcoreUtil.createFromString(attribute.getEAttributeType(), wanted.get(name))
                : SetCommand.UNSET_VALUE;
        command.append(new SetCommand(domain, source, attribute, value));
      }
    }
    had.keySet().removeIf(name -> name.equals("value") && !left.equals("value"));
    SetAside.keep(source, left, had);
  }
}
