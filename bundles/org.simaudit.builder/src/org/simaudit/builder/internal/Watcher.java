package org.simaudit.builder.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.simaudit.builder.internal.inputs.AuditDebouncer;
import org.simaudit.builder.internal.inputs.Inputs;

/**
 * Notices what other programs write. It polls, because the system's notifications are slow on
 * macOS, silent on network drives, and not to be had for a folder that does not exist yet.
 */
final class Watcher extends Job {
  private static final long PAUSE_MILLIS = 250;

  /** Keeps polling to a fifth of the time, however many files there are. */
  private static final long PAUSE_PER_WORK = 4;

  private final Audits audits;
  private final Refresher refresher = new Refresher();
  private final Map<AuditJob, AuditDebouncer> paces = new HashMap<>();
  private volatile boolean stopped;

  Watcher(Audits audits) {
    super("Watching simulation results");
    this.audits = audits;
    setSystem(true);
  }

  void stop() throws InterruptedException {
    stopped = true;
    cancel();
    join();
  }

  @Override
  public boolean shouldSchedule() {
    return !stopped;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    long start = System.nanoTime();
    List<AuditJob> jobs = audits.jobs();
    paces.keySet().retainAll(jobs);
    for (AuditJob job : jobs) {
      if (!stopped && watches(job.plan())) {
        SafeRunner.run(() -> poll(job));
      }
    }
    long work = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    schedule(Math.max(PAUSE_MILLIS, Math.min(PAUSE_PER_WORK * work, 10_000)));
    return Status.OK_STATUS;
  }

  static boolean watches(IFile plan) {
    return BuilderPreferences.watch() && PlanFiles.isFollowed(plan);
  }

  private void poll(AuditJob job) {
    AuditDebouncer pace = paces.computeIfAbsent(job, key -> new AuditDebouncer());
    Inputs inputs = job.scan();
    if (pace.isDue(inputs, System.nanoTime(), job.isBusy(), job.lastNanos())) {
      refresher.refresh(pace.accept(inputs));
      if (!job.hasAttempted(inputs)) {
        job.request();
      }
    }
  }
}
