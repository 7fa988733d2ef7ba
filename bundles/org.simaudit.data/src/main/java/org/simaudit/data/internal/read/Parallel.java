package org.simaudit.data.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;

/** Works through a list on several threads, the caller's among them. None outlives the call. */
final class Parallel {
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final Thread caller = Thread.currentThread();
  private final Runnable checkCancelled;

  private Parallel(Runnable checkCancelled) {
    this.checkCancelled = checkCancelled;
  }

  /** Gives the work a check that also throws once another thread has failed. */
  static <K, V> Map<K, V> map(
      List<K> keys, int threads, Runnable checkCancelled, BiFunction<K, Runnable, V> work) {
    Parallel parallel = new Parallel(checkCancelled);
    Map<K, V> results = new ConcurrentHashMap<>();
    AtomicInteger next = new AtomicInteger();
    parallel.run(
        Math.min(threads, keys.size()),
        () -> {
          for (int i = next.getAndIncrement(); i < keys.size(); i = next.getAndIncrement()) {
            parallel.check();
            results.put(keys.get(i), work.apply(keys.get(i), parallel::check));
          }
        });
    return results;
  }

  private void check() {
    if (failure.get() != null || caller.isInterrupted()) {
      throw new CancellationException();
    }
    checkCancelled.run();
  }

  private void run(int threads, Runnable loop) {
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      Thread thread = new Thread(() -> guard(loop), "SimAudit reader " + i);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    guard(loop);
    join(others);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  private void guard(Runnable loop) {
    try {
      loop.run();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private void join(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          failure.compareAndSet(null, new CancellationException());
        }
      }
    }
    if (interrupted) {
      caller.interrupt();
    }
  }
}
