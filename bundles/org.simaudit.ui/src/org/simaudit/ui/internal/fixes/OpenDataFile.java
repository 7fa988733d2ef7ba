package org.simaudit.ui.internal.fixes;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IWorkbenchPage;
import org.simaudit.engine.Remedy;
import org.simaudit.ui.internal.widgets.DataEditors;

/** Shows the line of a data file that keeps a variable from being audited. */
final class OpenDataFile extends Fix {
  private final Remedy.OpenFile remedy;

  OpenDataFile(Remedy.OpenFile remedy) {
    super(
        "Open "
            + remedy.file().getFileName()
            + (remedy.line() > 0 ? " at line " + remedy.line() : ""),
        "Correct the data there and save. The plan is then audited again.");
    this.remedy = remedy;
  }

  @Override
  boolean apply(IMarker marker, IWorkbenchPage page) {
    DataEditors.open(page, remedy.file(), remedy.line());
    return true;
  }
}
