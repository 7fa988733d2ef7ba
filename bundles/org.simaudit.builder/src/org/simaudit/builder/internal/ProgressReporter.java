package org.simaudit.builder.internal;

import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.IProgressMonitor;

/** Shows the share of the work that is done on a job's monitor. Any thread may call it. */
public final class ProgressReporter implements DoubleConsumer {
  private static final int WORK = 1000;

  private final IProgressMonitor monitor;
  private int worked;

  /** Begins the monitor's task, under the job's own name. */
  public ProgressReporter(IProgressMonitor monitor) {
    this.monitor = monitor;
    monitor.beginTask("", WORK);
  }

  @Override
  public synchronized void accept(double share) {
    int done = (int) (share * WORK);
    if (done > worked) {
      monitor.worked(done - worked);
      worked = done;
    }
  }
}
