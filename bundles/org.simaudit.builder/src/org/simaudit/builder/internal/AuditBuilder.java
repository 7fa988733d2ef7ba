package org.simaudit.builder.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.simaudit.builder.internal.inputs.Locations;

/**
 * Brings the markers of a project's plans up to date.
 *
 * <p>What has changed is decided from the files' stamps, since a delta knows nothing of other
 * programs or of files outside the workspace. The audits run in jobs that lock nothing. The build
 * waits for them, but steps aside as soon as someone needs the workspace: a save neither waits for
 * a long audit nor makes it start again.
 */
public final class AuditBuilder extends IncrementalProjectBuilder {
  static final String ID = "org.simaudit.builder.builder";

  private static final long PATIENCE_MILLIS = 25;

  /** An automatic build holds the whole workspace, and nobody is waiting for its end. */
  private static final long AUTO_BUILD_NANOS = Duration.ofSeconds(1).toNanos();

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    List<AuditJob> jobs =
        PlanFiles.in(getProject()).stream().map(BuilderPlugin.audits()::jobOf).toList();
    jobs.forEach(kind == FULL_BUILD ? AuditJob::requestAfresh : AuditJob::request);
    try {
      awaitAll(
          jobs,
          kind == AUTO_BUILD ? AUTO_BUILD_NANOS : Long.MAX_VALUE,
          SubMonitor.convert(monitor, jobs.size()));
    } catch (OperationCanceledException e) {
      jobs.forEach(AuditJob::abandon);
      throw e;
    }
    return jobs.stream()
        .flatMap(job -> job.dataFolders().stream())
        .distinct()
        .flatMap(Locations::projectsAround)
        .distinct()
        .toArray(IProject[]::new);
  }

  private void awaitAll(List<AuditJob> jobs, long limitNanos, SubMonitor progress) {
    long start = System.nanoTime();
    for (AuditJob job : jobs) {
      progress.subTask(job.getName());
      while (job.isBusy()) {
        progress.checkCanceled();
        // The audits go on, so the delta counts as built. Were it kept, a later change that undoes
        // it
        // would leave an empty delta, and start no build.
        if (isInterrupted() || System.nanoTime() - start > limitNanos || isInTheWay()) {
          return;
        }
        awaitBriefly(job);
      }
      progress.worked(1);
    }
  }

  /** A manual build is never interrupted. Its lock is held by an implicit job of its thread. */
  private static boolean isInTheWay() {
    return Job.getJobManager().isSuspended()
        || Arrays.stream(Job.getJobManager().find(null))
            .anyMatch(job -> job.getThread() == Thread.currentThread() && job.isBlocking());
  }

  private static void awaitBriefly(AuditJob job) {
    try {
      job.join(PATIENCE_MILLIS, null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new OperationCanceledException();
    }
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    BuilderPlugin.audits().auditor().clearCache();
    for (IFile plan : PlanFiles.in(getProject())) {
      BuilderPlugin.audits().clean(plan);
    }
  }

  /** Markers need no rule, and the stamps catch whatever changes during a build. */
  @Override
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }
}
