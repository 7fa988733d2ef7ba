package org.simaudit.ui.internal.fixes;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.simaudit.builder.internal.markers.AuditMarkers;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.ui.internal.editor.edits.TechniqueCommands;
import org.simaudit.ui.internal.editor.form.PlanSession;

/**
 * Switches one variable to a technique that its data support. Others keep the shared comparison.
 */
final class UseTechnique extends ModelFix {
  private final Remedy.UseTechnique remedy;
  private final Declaration technique;

  UseTechnique(Remedy.UseTechnique remedy, Declaration technique) {
    super(
        "Compare with " + technique.id() + " (" + technique.title() + ")",
        technique.advice().replace("&", "&amp;").replace("<", "&lt;"));
    this.remedy = remedy;
    this.technique = technique;
  }

  @Override
  Optional<Edit> edit(IMarker marker, PlanSession session, Plan plan) {
    return variableOf(marker, plan)
        .map(
            variable ->
                new Edit(
                    TechniqueCommands.switchTo(variable, technique, remedy.parameters()),
                    variable));
  }

  @Override
  public IMarker[] findOtherMarkers(IMarker[] markers) {
    return Arrays.stream(markers)
        .filter(marker -> AuditMarkers.remedies(marker).contains(remedy))
        .toArray(IMarker[]::new);
  }
}
