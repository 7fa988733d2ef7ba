package org.simaudit.ui.internal.editor.selftest;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.widgets.Display;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.internal.selftest.SelfTest;
import org.simaudit.engine.internal.selftest.SelfTestResult;
import org.simaudit.ui.internal.widgets.UiThread;

/** One self-test in the background. It reports on the UI thread, until it is abandoned. */
final class SelfTestJob extends Job {
  static final int WORK = 100;

  private final Display display;
  private final AuditRequest request;
  private final IntConsumer progress;
  private volatile Optional<SelfTestResult> found = Optional.empty();
  private volatile boolean abandoned;
  private int worked;

  /** The result is empty if the job was cancelled or has crashed. */
  SelfTestJob(
      Display display,
      AuditRequest request,
      IntConsumer progress,
      Consumer<Optional<SelfTestResult>> finished) {
    super("Testing the plan against its model");
    this.display = display;
    this.request = request;
    this.progress = progress;
    // A listener, since a job that is cancelled while it waits never runs.
    addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            tell(() -> finished.accept(found));
          }
        });
  }

  void abandon() {
    abandoned = true;
    cancel();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask("", WORK);
    try {
      found =
          Optional.of(
              SelfTest.of(
                  request.withCancellation(monitor::isCanceled),
                  share -> advance(monitor, (int) (share * WORK))));
      return Status.OK_STATUS;
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    }
  }

  private void advance(IProgressMonitor monitor, int done) {
    if (done > worked) {
      monitor.worked(done - worked);
      worked = done;
      tell(() -> progress.accept(done));
    }
  }

  private void tell(Runnable news) {
    UiThread.post(
        display,
        () -> {
          if (!abandoned) {
            news.run();
          }
        });
  }
}
