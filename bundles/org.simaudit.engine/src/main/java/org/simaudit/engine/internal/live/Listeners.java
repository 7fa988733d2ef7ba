package org.simaudit.engine.internal.live;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Hands out events in their order and one at a time, with no lock held while a listener runs. */
public final class Listeners<T> {
  private final List<Consumer<? super T>> listeners = new CopyOnWriteArrayList<>();
  private final Queue<T> pending = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean delivering = new AtomicBoolean();

  public void add(Consumer<? super T> listener) {
    listeners.add(listener);
  }

  public void remove(Consumer<? super T> listener) {
    listeners.remove(listener);
  }

  public void enqueue(T event) {
    pending.add(event);
  }

  /** Delivers what is pending, unless a delivery is under way, which will then do so. */
  public void deliver() {
    while (!pending.isEmpty() && delivering.compareAndSet(false, true)) {
      try {
        T event = pending.poll();
        if (event != null) {
          listeners.forEach(listener -> tell(listener, event));
        }
      } finally {
        delivering.set(false);
      }
    }
  }

  private void tell(Consumer<? super T> listener, T event) {
    try {
      listener.accept(event);
    } catch (RuntimeException | AssertionError | LinkageError e) {
      System.getLogger("org.simaudit")
          .log(
              System.Logger.Level.ERROR, "A listener for remodelling failed. The audits go on.", e);
    }
  }
}
