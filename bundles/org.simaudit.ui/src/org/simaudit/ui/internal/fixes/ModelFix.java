package org.simaudit.ui.internal.fixes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.simaudit.builder.internal.markers.AuditMarkers;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.ui.internal.editor.PlanEditor;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.PlanSession;

/** A quick fix that is one command on the editor's model. */
abstract class ModelFix extends Fix {
  /** A command, and the element to show once it has run. */
  record Edit(Command command, EObject element) {}

  ModelFix(String label, String description) {
    super(label, description);
  }

  /** The edit; empty if the plan no longer has what the marker speaks of. */
  abstract Optional<Edit> edit(IMarker marker, PlanSession session, Plan plan);

  @Override
  final boolean apply(IMarker marker, IWorkbenchPage page) throws CoreException {
    PlanSession session =
        IDE.openEditor(page, (IFile) marker.getResource(), PlanEditor.ID)
            .getAdapter(PlanSession.class);
    Optional<Edit> edit =
        Optional.ofNullable(session)
            .flatMap(PlanSession::plan)
            .flatMap(plan -> edit(marker, session, plan));
    edit.ifPresent(
        found -> {
          session.execute(found.command());
          session.reveal(found.element());
        });
    return edit.isPresent();
  }

  static Optional<Source> sourceOf(MonitoringVariable variable, int index) {
    return Stream.of(variable.getSystems(), variable.getModels(), variable.getInputs())
        .flatMap(List::stream)
        .skip(index < 0 ? Long.MAX_VALUE : index)
        .findFirst();
  }

  static Optional<MonitoringVariable> variableOf(IMarker marker, Plan plan) {
    return AuditMarkers.text(marker, AuditMarkers.VARIABLE)
        .flatMap(id -> Elements.variable(plan, id));
  }
}
