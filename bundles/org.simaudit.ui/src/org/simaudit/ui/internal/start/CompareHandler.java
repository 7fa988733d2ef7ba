package org.simaudit.ui.internal.start;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** Compares the two selected files or folders, without a plan. */
public final class CompareHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Shell shell = HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell();
    List<IResource> selected = PathText.in(HandlerUtil.getCurrentStructuredSelection(event));
    if (selected.size() == 2) {
      new CompareDialog(shell, Sides.guess(selected)).open();
    } else {
      MessageDialog.openInformation(
          shell,
          "Compare as System and Model",
          "Select two files or folders that are on a disk, in open projects.");
    }
    return null;
  }
}
