package org.simaudit.probe;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Builds the project without a workbench. */
public final class HeadlessProbe implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws CoreException, InterruptedException {
    Findings.printBundles();
    Findings.build();
    ResourcesPlugin.getWorkspace().save(true, null);
    return EXIT_OK;
  }

  @Override
  public void stop() {}
}
