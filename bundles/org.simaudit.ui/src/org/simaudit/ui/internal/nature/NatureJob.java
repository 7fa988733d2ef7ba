package org.simaudit.ui.internal.nature;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.simaudit.builder.internal.AuditNature;
import org.simaudit.builder.internal.Audits;

/** Adds or removes the nature off the UI thread, since that has to wait for running builds. */
public final class NatureJob extends WorkspaceJob {
  private final List<IProject> projects;
  private final boolean on;

  public NatureJob(List<IProject> projects, boolean on) {
    super(on ? "Enabling SimAudit" : "Disabling SimAudit");
    this.projects = List.copyOf(projects);
    this.on = on;
  }

  @Override
  public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
    SubMonitor progress = SubMonitor.convert(monitor, projects.size());
    for (IProject project : projects) {
      if (project.isAccessible()) {
        AuditNature.set(project, on, progress.split(1));
      }
    }
    return Status.OK_STATUS;
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == Audits.FAMILY;
  }
}
