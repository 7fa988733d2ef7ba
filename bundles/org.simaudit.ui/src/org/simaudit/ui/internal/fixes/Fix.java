package org.simaudit.ui.internal.fixes;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.views.markers.WorkbenchMarkerResolution;
import org.simaudit.ui.internal.widgets.Icon;

/**
 * A quick fix. It works in an editor and saves nothing, so that the user can see it and undo it.
 */
abstract class Fix extends WorkbenchMarkerResolution {
  private final String label;
  private final String description;

  /** The description is shown as HTML, so it must hold none of the user's text. */
  Fix(String label, String description) {
    this.label = label;
    this.description = description;
  }

  /** Applies the fix, and says whether what the marker speaks of was still there. */
  abstract boolean apply(IMarker marker, IWorkbenchPage page) throws CoreException;

  @Override
  public final void run(IMarker marker) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    try {
      if (!apply(marker, page)) {
        MessageDialog.openInformation(
            page.getWorkbenchWindow().getShell(),
            "Quick Fix",
            "The plan has changed since this problem was found, or has an error that must be corrected first. Save it, and try again.");
      }
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  @Override
  public final String getLabel() {
    return label;
  }

  @Override
  public final String getDescription() {
    return description;
  }

  @Override
  public final Image getImage() {
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(Fix.class.getName()) == null) {
      images.put(Fix.class.getName(), Icon.FIX.descriptor());
    }
    return images.get(Fix.class.getName());
  }

  @Override
  public IMarker[] findOtherMarkers(IMarker[] markers) {
    return new IMarker[0];
  }
}
