package org.simaudit.ui.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.simaudit.engine.internal.read.FitSource;

/** Fits distributions to a column of the selected file. */
public final class FitHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Shell shell = HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell();
    Optional.ofNullable(
            Adapters.adapt(
                HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class))
        .map(IFile::getLocation)
        .map(location -> new FitSource(List.of(location.toFile().toPath()), Map.of(), Map.of()))
        .ifPresent(source -> new FitDialog(shell, source, Optional.empty()).open());
    return null;
  }
}
