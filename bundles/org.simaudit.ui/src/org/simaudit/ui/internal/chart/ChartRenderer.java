package org.simaudit.ui.internal.chart;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.simaudit.ui.internal.widgets.UiThread;

/** Keeps a control's picture up to date. It draws many points in the background. */
final class ChartRenderer {
  /** This many take a few milliseconds, and are not worth a flicker. */
  private static final int FEW_POINTS = 20_000;

  private final Control control;
  private final Display display;
  private final AtomicReference<Optional<PreparedSheet.Order>> wanted =
      new AtomicReference<>(Optional.empty());
  private final Job job =
      Job.createSystem("Drawing a chart", (ICoreRunnable) monitor -> drawWanted());
  private Optional<PreparedSheet> picture = Optional.empty();

  ChartRenderer(Control control) {
    this.control = control;
    display = control.getDisplay();
    control.addListener(SWT.Dispose, event -> clear());
  }

  /** The latest picture of the charts that were ordered, if at an earlier size or zoom. */
  Optional<PreparedSheet> picture() {
    return picture;
  }

  void order(PreparedSheet.Order order) {
    if (wanted.getAndSet(Optional.of(order)).equals(Optional.of(order))) {
      return;
    }
    if (order.sheet().points() <= FEW_POINTS) {
      picture = Optional.of(order.draw());
    } else {
      picture = picture.filter(this::showsWantedCharts);
      job.schedule();
    }
  }

  void clear() {
    wanted.set(Optional.empty());
    picture = Optional.empty();
    job.cancel();
  }

  private void drawWanted() {
    Optional<PreparedSheet> drawn = wanted.get().map(PreparedSheet.Order::draw);
    UiThread.post(display, () -> drawn.filter(this::showsWantedCharts).ifPresent(this::hang));
  }

  private void hang(PreparedSheet drawn) {
    picture = Optional.of(drawn);
    control.redraw();
  }

  private boolean showsWantedCharts(PreparedSheet drawn) {
    return wanted
        .get()
        .filter(order -> order.sheet().charts().equals(drawn.order().sheet().charts()))
        .isPresent();
  }
}
