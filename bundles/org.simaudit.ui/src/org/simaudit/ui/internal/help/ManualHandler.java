package org.simaudit.ui.internal.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.IWorkbenchHelpSystem;

/** Opens the manual in the workbench's help if there is one, and otherwise in a browser. */
public final class ManualHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchHelpSystem help = PlatformUI.getWorkbench().getHelpSystem();
    if (help.hasHelpUI()) {
      help.displayHelpResource(Manual.FRONT_PAGE);
    } else {
      Manual.browse(Manual.FRONT_PAGE);
    }
    return null;
  }
}
