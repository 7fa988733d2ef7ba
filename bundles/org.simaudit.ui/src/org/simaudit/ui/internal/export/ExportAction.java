package org.simaudit.ui.internal.export;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchSite;
import org.simaudit.ui.internal.widgets.Icon;

/** The button of an editor or a view that exports the plan that it shows. */
public final class ExportAction extends Action {
  private final IWorkbenchSite site;
  private final Supplier<Optional<IFile>> plan;

  /** The supplier is empty for a plan outside the workspace. */
  public ExportAction(IWorkbenchSite site, Supplier<Optional<IFile>> plan) {
    super(ExportWizard.TITLE + "...", Icon.EXPORT.descriptor());
    this.site = site;
    this.plan = plan;
    setToolTipText(ExportWizard.TITLE);
  }

  @Override
  public void run() {
    plan.get()
        .ifPresentOrElse(
            file -> ExportWizard.open(site.getWorkbenchWindow(), new StructuredSelection(file)),
            () ->
                MessageDialog.openInformation(
                    site.getShell(),
                    ExportWizard.TITLE,
                    "This plan is in no project. Import its folder, or use 'simaudit audit'."));
  }
}
