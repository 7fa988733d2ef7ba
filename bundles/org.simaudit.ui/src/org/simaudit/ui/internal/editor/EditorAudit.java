package org.simaudit.ui.internal.editor;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.simaudit.builder.internal.Audits;
import org.simaudit.builder.internal.BuilderPlugin;
import org.simaudit.builder.internal.PlanFiles;
import org.simaudit.builder.internal.ProgressReporter;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.model.Plans;
import org.simaudit.ui.internal.editor.source.PlanPlace;
import org.simaudit.ui.internal.widgets.UiThread;

/** Audits the editor's text in the background. Its methods are for the UI thread. */
final class EditorAudit {
  /** Long enough for the next keystroke, and for the builder's job to end after it reports. */
  private static final int PAUSE_MILLIS = 250;

  private static final int POLL_MILLIS = 50;

  /** Enough for a build that finds nothing to do, and too few to wait for another plan. */
  private static final int POLLS_FOR_REST = 30;

  /** What to audit, and whether the file holds just that text. */
  record Order(PlanPlace place, String text, boolean saved) {
    Optional<AuditRequest> request() {
      return place
          .onDisk()
          .map(file -> AuditRequest.of(Plans.parse(text), file).withLocator(place.locator()));
    }
  }

  private final Display display;
  private final Supplier<Order> orders;
  private final Runnable finished;
  private final Runnable start = this::start;
  private Optional<Job> running = Optional.empty();
  private Optional<AuditResult> result = Optional.empty();
  private boolean due;

  EditorAudit(Display display, Supplier<Order> orders, Runnable finished) {
    this.display = display;
    this.orders = orders;
    this.finished = finished;
  }

  Optional<AuditResult> result() {
    return result;
  }

  boolean auditing() {
    return due || running.isPresent();
  }

  /** The text has changed, so an audit that is under way is of no use. */
  void restart() {
    stop();
    refresh();
  }

  /** The data may have changed. An audit goes on, or a busy simulator would let none finish. */
  void refresh() {
    if (!due && running.isEmpty()) {
      display.timerExec(result.isEmpty() ? 0 : PAUSE_MILLIS, start);
    }
    due = true;
  }

  void stop() {
    display.timerExec(-1, start);
    running.ifPresent(Job::cancel);
    running = Optional.empty();
    due = false;
  }

  private void start() {
    due = false;
    Order order = orders.get();
    Optional<IFile> saved = order.place().file().filter(file -> order.saved());
    if (saved.isEmpty()) {
      audit(order);
      return;
    }
    // The builder's job shows the progress, and what was cancelled there is not begun again here.
    launch(
        true,
        monitor -> {
          awaitBuilder(saved.get(), monitor);
          Audits audits = BuilderPlugin.audits();
          if (saved.get().isSynchronized(IResource.DEPTH_ZERO) && audits.isUpToDate(saved.get())) {
            Optional<AuditResult> latest = audits.latest(saved.get());
            return () -> finish(latest);
          }
          return () -> audit(order);
        });
  }

  private void audit(Order order) {
    launch(
        false,
        monitor -> {
          Optional<AuditResult> outcome = audit(order, monitor);
          return () -> finish(outcome);
        });
  }

  /** The work gives the next step for the UI thread, which a newer job makes void. */
  private void launch(boolean hidden, Function<IProgressMonitor, Runnable> work) {
    Job job =
        new Job("Auditing the plan in the editor") {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            Runnable next = () -> finish(Optional.empty());
            try {
              next = work.apply(monitor);
              return Status.OK_STATUS;
            } catch (CancellationException e) {
              return Status.CANCEL_STATUS;
            } finally {
              deliver(this, next);
            }
          }
        };
    job.setSystem(hidden);
    running = Optional.of(job);
    job.schedule();
  }

  private void deliver(Job job, Runnable next) {
    UiThread.post(display, () -> running.filter(job::equals).ifPresent(wanted -> next.run()));
  }

  private void finish(Optional<AuditResult> outcome) {
    running = Optional.empty();
    result = outcome;
    if (due) {
      display.timerExec(PAUSE_MILLIS, start);
    }
    finished.run();
  }

  /** Lets the builder end an audit that it has begun, so that the data are read only once. */
  private static void awaitBuilder(IFile file, IProgressMonitor monitor) {
    Audits audits = BuilderPlugin.audits();
    AuditResult before = audits.latest(file).orElse(null);
    while (audits.isAuditing(file)
        && audits.latest(file).orElse(null) == before
        && !monitor.isCanceled()) {
      pause();
    }
    for (int i = 0; i < POLLS_FOR_REST && PlanFiles.isFollowed(file) && !isBuilderAtRest(); i++) {
      pause();
    }
  }

  private static void pause() {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
  }

  private static boolean isBuilderAtRest() {
    return Stream.of(ResourcesPlugin.FAMILY_AUTO_BUILD, Audits.FAMILY)
        .allMatch(family -> Job.getJobManager().find(family).length == 0);
  }

  private static Optional<AuditResult> audit(Order order, IProgressMonitor monitor) {
    return order
        .request()
        .map(request -> request.withCancellation(monitor::isCanceled))
        .map(request -> request.withProgress(new ProgressReporter(monitor)))
        .map(BuilderPlugin.audits().auditor()::audit);
  }
}
