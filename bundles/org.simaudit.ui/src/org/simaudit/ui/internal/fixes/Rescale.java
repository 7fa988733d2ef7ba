package org.simaudit.ui.internal.fixes;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.Remedy;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.PlanSession;

/** Converts a model's source to the unit of the system. */
final class Rescale extends ModelFix {
  private final Remedy.Rescale remedy;

  Rescale(Remedy.Rescale remedy) {
    super(
        "Convert the model to the system's unit",
        "Sets the scale and the offset of the model's source from the units that the files declare.");
    this.remedy = remedy;
  }

  @Override
  Optional<Edit> edit(IMarker marker, PlanSession session, Plan plan) {
    return variableOf(marker, plan)
        .flatMap(
            variable ->
                sourceOf(variable, remedy.source())
                    .map(source -> new Edit(convert(session, source), variable)));
  }

  private CompoundCommand convert(PlanSession session, Source source) {
    Map<String, String> texts = new Conversion(remedy.scale(), remedy.offset()).attributes();
    CompoundCommand both = new CompoundCommand("Convert Unit");
    for (EAttribute attribute :
        new EAttribute[] {
          PlanPackage.Literals.SOURCE__SCALE, PlanPackage.Literals.SOURCE__OFFSET
        }) {
      both.appendIfCanExecute(
          new AttributeBinding(session, source, attribute).write(texts.get(attribute.getName())));
    }
    return both;
  }
}
