package org.simaudit.ui.internal.export;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.simaudit.report.internal.ReportFormat;

/** What the user sees once a report is written. */
record ReportOpener(ExportRequest order, List<String> warnings) {
  void show() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (workbench.isClosing() || workbench.getWorkbenchWindowCount() == 0) {
      return;
    }
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    IWorkbenchWindow window = active != null ? active : workbench.getWorkbenchWindows()[0];
    if (!warnings.isEmpty()) {
      MessageDialog.openWarning(
          window.getShell(),
          ExportWizard.TITLE,
          LegacyActionTools.escapeMnemonics(String.join("\n", warnings)));
    }
    if (order.open() && !open(window)) {
      MessageDialog.openInformation(
          window.getShell(),
          ExportWizard.TITLE,
          LegacyActionTools.escapeMnemonics(
              "The report is in '" + order.file() + "', but no program was found to open it."));
    }
  }

  /** A page goes to the system's browser, which can print it. */
  private boolean open(IWorkbenchWindow window) {
    if (order.format() == ReportFormat.HTML) {
      return Program.launch(order.file().toString());
    }
    try {
      IDE.openEditor(
          window.getActivePage(), order.file().toUri(), EditorsUI.DEFAULT_TEXT_EDITOR_ID, true);
      return true;
    } catch (PartInitException e) {
      return false;
    }
  }
}
