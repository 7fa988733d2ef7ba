package org.simaudit.builder.internal;

import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.simaudit.builder.internal.markers.MarkerWriter;

/**
 * Follows which plans there are. No builder is called after a restart, nor for a project that was
 * closed, deleted or lost its nature, yet its plans may have markers in other projects.
 */
final class PlanDiscoveryJob extends Job implements IResourceChangeListener {
  private static final int PROJECT_CHANGES = IResourceDelta.OPEN | IResourceDelta.DESCRIPTION;

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final Audits audits;

  PlanDiscoveryJob(Audits audits) {
    super("Finding SimAudit plans");
    this.audits = audits;
    setSystem(true);
  }

  void start() {
    workspace.addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    schedule();
  }

  void stop() throws InterruptedException {
    workspace.removeResourceChangeListener(this);
    cancel();
    join();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IResourceDelta delta = event.getDelta();
    if (delta == null) {
      return;
    }
    if (concernsRoster(delta)) {
      schedule();
    }
    // Eclipse waits up to a second before it builds, which is longer than most audits take.
    if (workspace.isAutoBuilding()) {
      audits.jobs().stream().filter(job -> wasSaved(job.plan(), delta)).forEach(AuditJob::request);
    }
  }

  private static boolean wasSaved(IFile plan, IResourceDelta all) {
    IResourceDelta delta = all.findMember(plan.getFullPath());
    return delta != null
        && (delta.getFlags() & IResourceDelta.CONTENT) != 0
        && AuditNature.isBuilt(plan.getProject());
  }

  private static boolean concernsRoster(IResourceDelta delta) {
    IResource resource = delta.getResource();
    boolean cameOrWent = delta.getKind() != IResourceDelta.CHANGED;
    if (resource.getType() == IResource.FILE) {
      return cameOrWent && PlanFiles.isPlanName(resource.getName());
    }
    return resource.getType() == IResource.PROJECT
            && (cameOrWent || (delta.getFlags() & PROJECT_CHANGES) != 0)
        || Arrays.stream(delta.getAffectedChildren()).anyMatch(PlanDiscoveryJob::concernsRoster);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    audits.jobs().stream()
        .map(AuditJob::plan)
        .filter(plan -> !PlanFiles.isAudited(plan))
        .forEach(audits::forget);
    try {
      MarkerWriter.removeOrphans(PlanFiles::isAudited);
      for (IProject project : workspace.getRoot().getProjects()) {
        if (AuditNature.isBuilt(project)) {
          enrol(project);
        }
      }
      return Status.OK_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    }
  }

  private void enrol(IProject project) throws CoreException {
    for (IFile plan : PlanFiles.in(project)) {
      AuditJob job = audits.jobOf(plan);
      if (workspace.isAutoBuilding()) {
        job.request();
      }
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == Audits.FAMILY;
  }
}
