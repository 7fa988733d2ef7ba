package org.simaudit.builder.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.simaudit.builder.internal.inputs.InputScanner;
import org.simaudit.builder.internal.inputs.Inputs;
import org.simaudit.builder.internal.markers.MarkerSpec;
import org.simaudit.builder.internal.markers.MarkerWriter;
import org.simaudit.builder.internal.markers.NoResultReason;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;

/**
 * Audits one plan whenever it is asked to and the plan's inputs have changed.
 *
 * <p>An edit of the plan overtakes a running audit. New data do not, or a simulator that never
 * pauses would keep every audit from finishing.
 */
final class AuditJob extends Job {
  /** Bounds the memory when many plans are due at once, as after a restart. */
  private static final Semaphore SLOTS =
      new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors() / 2));

  private final IFile plan;
  private final Audits audits;
  private final InputScanner scanner;
  private final AtomicBoolean requested = new AtomicBoolean();
  private volatile Inputs attempted = Inputs.NONE;
  private volatile History history = History.EMPTY;
  private volatile boolean concluded;
  private volatile boolean auditing;
  private volatile boolean overtaken;
  private volatile boolean abandoned;
  private volatile boolean retired;
  private volatile long lastNanos;

  AuditJob(IFile plan, Audits audits) {
    super("Auditing " + plan.getFullPath().makeRelative());
    this.plan = plan;
    this.audits = audits;
    this.scanner = new InputScanner(plan);
    addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            keepRequest();
          }
        });
  }

  /** A job that is cancelled before it begins would leave neither a result nor a notice. */
  private void keepRequest() {
    if (requested.get() && !retired) {
      schedule();
    }
  }

  IFile plan() {
    return plan;
  }

  History history() {
    return history;
  }

  /** The plan's files as they are on the disk now. */
  Inputs scan() {
    return scanner.scan();
  }

  /** Whether an audit of just these inputs was begun, whatever became of it. */
  boolean hasAttempted(Inputs inputs) {
    return attempted.equals(inputs);
  }

  /** Whether the last audit has ended, and either nothing has changed or the watcher will tell. */
  boolean isUpToDate() {
    // In this order, since an audit says that it is under way before it notes its inputs.
    boolean same =
        Watcher.watches(plan)
            ? attempted.planStamp().equals(scanner.planStamp())
            : hasAttempted(scan());
    return same && !auditing;
  }

  Set<Path> dataFolders() {
    return scanner.folders();
  }

  /** How long the last audit took. */
  long lastNanos() {
    return lastNanos;
  }

  /** Whether an audit has begun, and has yet to end in a result or a notice. */
  boolean isAuditing() {
    return auditing;
  }

  boolean isBusy() {
    return !retired && (requested.get() || getState() != NONE);
  }

  /** Audits if anything has changed, or if the last audit was cancelled. */
  void request() {
    if (getState() == RUNNING && !scanner.planStamp().equals(attempted.planStamp())) {
      overtaken = true;
    }
    abandoned = false;
    requested.set(true);
    schedule();
  }

  /** Audits even if nothing has changed, unless an audit is under way. */
  void requestAfresh() {
    if (!isBusy()) {
      concluded = false;
    }
    request();
  }

  /** Cancels. Unlike {@link #cancel}, it lets a job that has not begun leave its notice. */
  void abandon() {
    abandoned = true;
  }

  /** Ends the job for good: it writes no more markers. */
  void retire() {
    retired = true;
    cancel();
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == Audits.FAMILY;
  }

  @Override
  protected void canceling() {
    abandon();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    if (retired || !requested.getAndSet(false)) {
      return Status.OK_STATUS;
    }
    try {
      update(
          () -> retired || overtaken || abandoned || monitor.isCanceled(),
          new ProgressReporter(monitor));
    } catch (CancellationException e) {
      if (!overtaken) {
        giveUp(NoResultReason.CANCELLED);
      }
      return Status.CANCEL_STATUS;
    } catch (OutOfMemoryError e) {
      crash(NoResultReason.OUT_OF_MEMORY, e);
    } catch (CoreException | RuntimeException | Error e) {
      crash(NoResultReason.CRASHED, e);
    }
    return Status.OK_STATUS;
  }

  private void update(BooleanSupplier cancelled, ProgressReporter meter) throws CoreException {
    // Stamped before they are read, so that a write during the audit leads to another.
    Inputs inputs = scanner.scan();
    if (concluded && hasAttempted(inputs)) {
      showLatestAgain();
      return;
    }
    auditing = true;
    attempted = inputs;
    concluded = false;
    overtaken = false;
    audits.announceStart(plan);
    Optional<AuditRequest> request = audits.request(plan);
    if (request.isEmpty()) {
      giveUp(NoResultReason.NOT_ON_DISK);
      return;
    }
    AuditResult result = audit(request.get().withCancellation(cancelled).withProgress(meter));
    show(result);
    concluded = true;
    remember(Optional.of(result));
  }

  private AuditResult audit(AuditRequest request) {
    takeSlot(request.cancellation());
    long start = System.nanoTime();
    try {
      return audits.run(request);
    } finally {
      SLOTS.release();
      lastNanos = System.nanoTime() - start;
    }
  }

  private static void takeSlot(BooleanSupplier cancelled) {
    try {
      while (!cancelled.getAsBoolean()) {
        if (SLOTS.tryAcquire(50, TimeUnit.MILLISECONDS)) {
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new CancellationException();
  }

  /** A data file may have entered or left the workspace since, or a severity been changed. */
  private void showLatestAgain() throws CoreException {
    Optional<AuditResult> latest = history.latest();
    if (latest.isPresent()) {
      show(latest.get());
    }
  }

  private void show(AuditResult result) throws CoreException {
    List<MarkerSpec> markers = MarkerSpec.of(plan, result);
    MarkerWriter.replace(plan, markers, this::isWanted);
  }

  private void crash(NoResultReason notice, Throwable cause) {
    // The same inputs would crash it again, at every save.
    concluded = true;
    if (isWanted()) {
      log("The audit of " + plan.getFullPath() + " crashed.", cause);
      giveUp(notice);
    }
  }

  private void giveUp(NoResultReason notice) {
    try {
      MarkerWriter.addNotice(plan, notice, this::isWanted);
    } catch (CoreException e) {
      log("Cannot mark " + plan.getFullPath() + " as not audited.", e);
    }
    remember(Optional.empty());
  }

  private void remember(Optional<AuditResult> result) {
    history = history.then(result);
    auditing = false;
    if (isWanted()) {
      audits.announce(plan, result);
    }
  }

  private boolean isWanted() {
    return !retired && PlanFiles.isAudited(plan);
  }

  private static void log(String message, Throwable cause) {
    Platform.getLog(AuditJob.class).error(message, cause);
  }
}
