package org.simaudit.ui.internal.export;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.simaudit.builder.internal.PlanFiles;

/** File > Export > SimAudit > Validation Report. */
public final class ExportWizard extends Wizard implements IExportWizard {
  static final String TITLE = "Export Validation Report";

  private final LastExport choices = LastExport.ofWorkspace();
  private ExportPage page;

  /** Opens it on the plans in the selection. */
  static void open(IWorkbenchWindow window, IStructuredSelection selection) {
    ExportWizard wizard = new ExportWizard();
    wizard.init(window.getWorkbench(), selection);
    WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle(TITLE);
    List<IFile> all = plans();
    List<IFile> selected = within(selection, all);
    if (selected.isEmpty()) {
      selected =
          Optional.ofNullable(workbench.getActiveWorkbenchWindow())
              .map(IWorkbenchWindow::getActivePage)
              .map(active -> active.getActiveEditor())
              .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
              .filter(all::contains)
              .map(List::of)
              .orElse(all.size() == 1 ? all : List.of());
    }
    page = new ExportPage(all, selected, choices);
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  /** All those of the open projects. */
  static List<IFile> plans() {
    List<IFile> plans = new ArrayList<>();
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      try {
        plans.addAll(PlanFiles.in(project));
      } catch (CoreException e) {
        Platform.getLog(ExportWizard.class).log(e.getStatus());
      }
    }
    plans.sort(Comparator.comparing(plan -> plan.getFullPath().toString()));
    return plans;
  }

  private static List<IFile> within(IStructuredSelection selection, List<IFile> plans) {
    List<IResource> chosen =
        Arrays.stream(selection.toArray())
            .flatMap(
                element -> Optional.ofNullable(Adapters.adapt(element, IResource.class)).stream())
            .toList();
    return plans.stream()
        .filter(
            plan ->
                chosen.stream().anyMatch(each -> each.getFullPath().isPrefixOf(plan.getFullPath())))
        .toList();
  }

  @Override
  public boolean performFinish() {
    ExportRequest order = page.order();
    // First, since saving changes which files are a plan's data.
    if (!IDE.saveAllEditors(order.plans().toArray(IResource[]::new), true)) {
      return false;
    }
    ExportJob job = new ExportJob(order, getShell().getDisplay());
    Optional<String> obstacle = job.obstacle();
    if (obstacle.isPresent()) {
      page.setErrorMessage(obstacle.get());
      return false;
    }
    if (Files.exists(order.file()) && !mayReplace()) {
      return false;
    }
    choices.remember(order, page.fileText());
    job.schedule();
    return true;
  }

  private boolean mayReplace() {
    String question =
        LegacyActionTools.escapeMnemonics("'" + page.fileText() + "' exists. Replace it?");
    return MessageDialog.open(
            MessageDialog.QUESTION,
            getShell(),
            TITLE,
            question,
            SWT.SHEET,
            "&Replace",
            IDialogConstants.CANCEL_LABEL)
        == 0;
  }
}
