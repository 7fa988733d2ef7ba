package org.simaudit.probe;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Builds the project, opens its plan and its problems as a user would, and quits. */
public final class WorkbenchProbe implements IStartup {
  private static final String AUDIT_VIEW = "org.simaudit.ui.auditView";

  private final IWorkbench workbench = PlatformUI.getWorkbench();
  private final Display display = workbench.getDisplay();

  @Override
  public void earlyStartup() {
    // An error is then logged, and no dialog waits for an answer.
    ErrorDialog.AUTOMATED_MODE = true;
    SafeRunnable.setIgnoreErrors(true);
    new Thread(this::probe, "Probe").start();
  }

  private void probe() {
    try {
      Findings.printBundles();
      IProject project = Findings.build();
      display.syncCall(() -> open(project));
    } catch (CoreException | InterruptedException | RuntimeException e) {
      Platform.getLog(WorkbenchProbe.class).error("The probe failed.", e);
    } finally {
      display.asyncExec(workbench::close);
    }
  }

  private IEditorPart open(IProject project) throws CoreException {
    IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
    IEditorPart editor = IDE.openEditor(page, project.getFile("probe.simaudit"));
    Findings.print("editor", editor.getClass().getSimpleName());
    tabFolders(page.getWorkbenchWindow().getShell())
        .filter(folder -> (folder.getStyle() & SWT.BOTTOM) != 0)
        .toList()
        .forEach(this::turnPages);
    if (workbench.getViewRegistry().find(AUDIT_VIEW) != null) {
      Findings.print("view", page.showView(AUDIT_VIEW).getClass().getSimpleName());
      for (IMarker marker : Findings.problems(project)) {
        IDE.openEditor(page, marker);
        paint();
      }
      page.hideView(page.findView(AUDIT_VIEW));
    }
    // After an uninstall, Eclipse would restore an open editor or view as an error page.
    page.closeAllEditors(false);
    return editor;
  }

  private static Stream<CTabFolder> tabFolders(Control control) {
    Stream<CTabFolder> inside =
        control instanceof Composite composite
            ? Arrays.stream(composite.getChildren()).flatMap(WorkbenchProbe::tabFolders)
            : Stream.empty();
    return control instanceof CTabFolder folder ? Stream.concat(Stream.of(folder), inside) : inside;
  }

  private void turnPages(CTabFolder folder) {
    for (CTabItem item : folder.getItems()) {
      Event click = new Event();
      click.item = item;
      folder.setSelection(item);
      folder.notifyListeners(SWT.Selection, click);
      paint();
      Findings.print("page", item.getText());
    }
  }

  /** Gives background work and painting their turn, so that their errors reach the log. */
  private void paint() {
    boolean[] over = {false};
    display.timerExec(150, () -> over[0] = true);
    while (!over[0]) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
  }
}
