package org.simaudit.ui.internal.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.chart.Chart;
import org.simaudit.ui.internal.widgets.UiThread;

/** Makes the charts of one outcome at a time, and skips those that the user has moved past. */
final class ChartJob extends Job {
  private final Display display;
  private final Consumer<List<Chart>> receiver;
  private volatile Optional<Outcome> wanted = Optional.empty();

  /** The receiver is called on the UI thread, for as long as the owner lives. */
  ChartJob(Control owner, Consumer<List<Chart>> receiver) {
    super("Drawing the evidence");
    this.display = owner.getDisplay();
    this.receiver = receiver;
    setSystem(true);
    setPriority(INTERACTIVE);
    owner.addDisposeListener(event -> drop());
  }

  void request(Outcome outcome) {
    wanted = Optional.of(outcome);
    schedule();
  }

  void drop() {
    wanted = Optional.empty();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    wanted.ifPresent(this::make);
    return Status.OK_STATUS;
  }

  private void make(Outcome outcome) {
    List<Chart> charts = List.of();
    try {
      charts = outcome.charts();
    } finally {
      // Also after a crash, which the job logs: an older chart must not stand for this outcome.
      deliver(outcome, charts);
    }
  }

  private void deliver(Outcome outcome, List<Chart> charts) {
    // Equal outcomes can have different charts.
    UiThread.post(
        display, () -> wanted.filter(it -> it == outcome).ifPresent(it -> receiver.accept(charts)));
  }
}
