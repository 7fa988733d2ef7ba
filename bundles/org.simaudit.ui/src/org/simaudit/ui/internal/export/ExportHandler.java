package org.simaudit.ui.internal.export;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Exports the selected plans. */
public final class ExportHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    ExportWizard.open(
        HandlerUtil.getActiveWorkbenchWindowChecked(event),
        HandlerUtil.getCurrentStructuredSelection(event));
    return null;
  }
}
