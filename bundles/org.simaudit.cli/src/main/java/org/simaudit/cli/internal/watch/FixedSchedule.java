package org.simaudit.cli.internal.watch;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A steady pace until a signal, on which the JVM lives on until the current line is whole. */
final class FixedSchedule implements Schedule, AutoCloseable {
  private final Duration interval;
  private final CountDownLatch signal = new CountDownLatch(1);
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Thread hook = new Thread(this::onSignal);
  private long last = System.nanoTime();

  FixedSchedule(Duration interval) {
    this.interval = interval;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void onSignal() {
    signal.countDown();
    closed.completeOnTimeout(false, 2, TimeUnit.SECONDS).join();
  }

  @Override
  public Duration interval() {
    return interval;
  }

  /** After an overrun the next look comes at once, but the missed ones are not made up for. */
  @Override
  public boolean awaitNext() {
    long now = System.nanoTime();
    long rest = Math.max(0, interval.toNanos() - Math.max(0, now - last));
    last = now + rest;
    try {
      return !signal.await(rest, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public boolean isStopped() {
    return signal.getCount() == 0 || Thread.currentThread().isInterrupted();
  }

  @Override
  public void close() {
    closed.complete(true);
    if (signal.getCount() > 0) {
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }
}
