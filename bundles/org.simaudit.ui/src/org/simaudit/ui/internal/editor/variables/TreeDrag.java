package org.simaudit.ui.internal.editor.variables;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.ui.internal.editor.edits.ArrangeCommands;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.edits.TreePosition;
import org.simaudit.ui.internal.editor.form.PlanSession;

/** Moves conditions and variables by dragging them within one tree. */
final class TreeDrag extends ViewerDropAdapter {
  private final PlanSession session;
  private List<EObject> dragged = List.of();

  private TreeDrag(PlanTree tree, PlanSession session) {
    super(tree.viewer());
    this.session = session;
  }

  static void install(PlanTree tree, PlanSession session) {
    TreeDrag drop = new TreeDrag(tree, session);
    Transfer[] transfers = {LocalSelectionTransfer.getTransfer()};
    tree.viewer().addDropSupport(DND.DROP_MOVE, transfers, drop);
    tree.viewer()
        .addDragSupport(
            DND.DROP_MOVE,
            transfers,
            new DragSourceAdapter() {
              @Override
              public void dragStart(DragSourceEvent event) {
                // On GTK a drag begins before the selection of the row under the pointer is
                // announced.
                tree.picked();
                drop.dragged = tree.targets();
                event.doit = !drop.dragged.isEmpty();
              }

              @Override
              public void dragFinished(DragSourceEvent event) {
                drop.dragged = List.of();
              }
            });
  }

  @Override
  public boolean validateDrop(Object target, int operation, TransferData type) {
    return target != null
        && session
            .plan()
            .filter(plan -> ArrangeCommands.canMove(plan, dragged, spot()))
            .isPresent();
  }

  @Override
  public boolean performDrop(Object data) {
    session.execute(ArrangeCommands.move(session.plan().orElseThrow(), dragged, spot()));
    return true;
  }

  // A variable goes into a condition and never beside one, and the insertion line must say so.
  @Override
  protected int determineLocation(DropTargetEvent event) {
    int location = super.determineLocation(event);
    boolean variables = Elements.only(RemodelCondition.class, dragged).isEmpty();
    if (variables && determineTarget(event) instanceof RemodelCondition) {
      return LOCATION_ON;
    }
    return location == LOCATION_ON ? LOCATION_AFTER : location;
  }

  private TreePosition spot() {
    return new TreePosition(
        Optional.ofNullable((EObject) getCurrentTarget()), getCurrentLocation() == LOCATION_BEFORE);
  }
}
