package org.simaudit.ui.internal.review;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.simaudit.builder.internal.markers.AuditMarkers;
import org.simaudit.engine.Node;
import org.simaudit.engine.Problem;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.DataEditors;

/** Goes from a row of the auditing tree to its place in the plan or in a data file. */
record RowOpener(IWorkbenchPage page, Optional<IFile> plan) {
  void open(ResultRow row) {
    if (row.subject() instanceof ResultRow.Fault fault
        && fault.problem().subject() == Problem.Subject.DATA) {
      Problem problem = fault.problem();
      problem.file().ifPresent(file -> DataEditors.open(page, file, problem.position().line()));
    } else if (plan.filter(IFile::exists).isPresent()) {
      try {
        goTo(IDE.openEditor(page, plan.get()), row.subject());
      } catch (CoreException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      }
    }
  }

  private void goTo(IEditorPart editor, ResultRow.Subject subject) throws CoreException {
    if (subject instanceof ResultRow.Leaf leaf) {
      goTo(editor, leaf.node());
    } else if (subject instanceof ResultRow.Fault fault) {
      marker(it -> it.getAttribute(IMarker.MESSAGE, "").equals(fault.problem().message()))
          .ifPresent(marker -> IDE.gotoMarker(editor, marker));
    } else if (subject instanceof ResultRow.Group group && group.condition().isPresent()) {
      reveal(
          editor,
          model ->
              model.getConditions().stream()
                  .filter(condition -> group.condition().get().equals(condition.getName()))
                  .findFirst());
    }
  }

  /** A marker names the very node, and any editor can follow it; but a pass may have none. */
  private void goTo(IEditorPart editor, Node node) throws CoreException {
    Optional<IMarker> marker =
        marker(it -> it.getAttribute(AuditMarkers.NODE, "").equals(node.id()));
    if (marker.isPresent()) {
      IDE.gotoMarker(editor, marker.get());
      return;
    }
    reveal(editor, model -> Elements.variable(model, node.variable()));
  }

  private Optional<IMarker> marker(Predicate<IMarker> wanted) throws CoreException {
    return Arrays.stream(plan.get().findMarkers(AuditMarkers.TYPE, false, IResource.DEPTH_ZERO))
        .filter(wanted)
        .findFirst();
  }

  private static void reveal(IEditorPart editor, Function<Plan, Optional<? extends EObject>> find) {
    Optional.ofNullable(Adapters.adapt(editor, PlanSession.class))
        .ifPresent(session -> session.plan().flatMap(find).ifPresent(session::reveal));
  }
}
