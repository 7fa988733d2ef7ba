package org.simaudit.ui.internal.editor.datasets;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.simaudit.ui.internal.widgets.UiThread;

/** Work in the background whose answer goes to a widget, unless that has asked again or is gone. */
final class BackgroundQuery {
  private final List<ContentsCache.Slot<?>> slots;
  private volatile boolean open = true;

  private BackgroundQuery(List<ContentsCache.Slot<?>> slots) {
    this.slots = slots;
    slots.forEach(ContentsCache.Slot::want);
  }

  /** Starts the work, which keeps the reads of the slots going while its answer is awaited. */
  static <T> void ask(
      Widget owner,
      String kind,
      List<ContentsCache.Slot<?>> slots,
      Supplier<T> work,
      Consumer<T> to) {
    if (owner.isDisposed()) {
      return;
    }
    String key = BackgroundQuery.class.getName() + "." + kind;
    // The new one comes first, so that a read that both want is not cancelled in between.
    BackgroundQuery question = new BackgroundQuery(slots);
    if (owner.getData(key) instanceof BackgroundQuery earlier) {
      earlier.close();
    } else {
      owner.addListener(SWT.Dispose, event -> ((BackgroundQuery) owner.getData(key)).close());
    }
    owner.setData(key, question);
    Display display = owner.getDisplay();
    Job.createSystem(
            "Reading data files",
            monitor -> {
              question.answer(display, work, to);
            })
        .schedule();
  }

  private <T> void answer(Display display, Supplier<T> work, Consumer<T> to) {
    while (open) {
      try {
        T answer = work.get();
        UiThread.post(display, () -> deliver(answer, to));
        return;
      } catch (CancellationException stopped) {
        if (Thread.currentThread().isInterrupted()) {
          return;
        }
      }
    }
  }

  private <T> void deliver(T answer, Consumer<T> to) {
    if (open) {
      close();
      to.accept(answer);
    }
  }

  private void close() {
    if (open) {
      open = false;
      slots.forEach(ContentsCache.Slot::release);
    }
  }
}
