package org.simaudit.ui.internal.widgets;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Background work of which only the latest counts. It ends when its owner is disposed. */
public final class LatestJob<T> {
  private static final int TYPING_PAUSE_MS = 200;

  private final Control owner;
  private final String name;
  private final Consumer<String> onFailure;
  private Optional<Job> current = Optional.empty();

  public LatestJob(Control owner, String name, Consumer<String> onFailure) {
    this.owner = owner;
    this.name = name;
    this.onFailure = onFailure;
    owner.addDisposeListener(event -> cancel());
  }

  public void cancel() {
    current.ifPresent(Job::cancel);
    current = Optional.empty();
  }

  /** The work gets a check that throws once it is cancelled. Its answer comes on the UI thread. */
  public void start(Function<Runnable, T> work, Consumer<T> answer) {
    cancel();
    Display display = owner.getDisplay();
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            Runnable reply = attempt(work, answer, monitor);
            UiThread.post(
                display, () -> current.filter(this::equals).ifPresent(latest -> reply.run()));
            return Status.OK_STATUS;
          }
        };
    current = Optional.of(job);
    job.schedule(TYPING_PAUSE_MS);
  }

  private Runnable attempt(
      Function<Runnable, T> work, Consumer<T> answer, IProgressMonitor monitor) {
    try {
      T value =
          work.apply(
              () -> {
                if (monitor.isCanceled()) {
                  throw new CancellationException();
                }
              });
      return () -> answer.accept(value);
    } catch (CancellationException e) {
      return () -> onFailure.accept(name + " was cancelled.");
    } catch (RuntimeException e) {
      Platform.getLog(LatestJob.class).error(name + " failed.", e);
      return () -> onFailure.accept(name + " failed. The Error Log has the details.");
    }
  }
}
