package org.simaudit.cli.internal.call;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** One line on a terminal that says how far long work has come, and is erased at the end. */
final class ProgressLine {
  private static final long REDRAW_MILLIS = 200;
  private static final int BAR = 20;

  private final PrintWriter terminal;
  private final String label;
  private final long start = System.nanoTime();
  private volatile double share;
  private int width;
  private boolean ended;

  private ProgressLine(PrintWriter terminal, String label) {
    this.terminal = terminal;
    this.label = label;
  }

  /** Does the work, which reports the share that is done. Nothing is shown before the delay. */
  static <T> T during(
      PrintWriter terminal, String label, Duration delay, Function<DoubleConsumer, T> work) {
    ProgressLine line = new ProgressLine(terminal, label);
    Thread painter = new Thread(() -> line.paint(delay), "SimAudit progress");
    painter.setDaemon(true);
    painter.start();
    try {
      return work.apply(done -> line.share = done);
    } finally {
      line.erase();
      painter.interrupt();
    }
  }

  private void paint(Duration delay) {
    try {
      Thread.sleep(delay.toMillis());
      while (draw()) {
        Thread.sleep(REDRAW_MILLIS);
      }
    } catch (InterruptedException workEnded) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean draw() {
    if (!ended) {
      int percent = (int) (100 * Math.min(1, share));
      int filled = percent * BAR / 100;
      long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
      String bar = "#".repeat(filled) + "-".repeat(BAR - filled);
      String text = label + " [" + bar + "] " + percent + "%, " + seconds + " s";
      width = Math.max(width, text.length());
      terminal.print("\r" + text);
      terminal.flush();
    }
    return !ended;
  }

  private synchronized void erase() {
    ended = true;
    if (width > 0) {
      terminal.print("\r" + " ".repeat(width) + "\r");
      terminal.flush();
    }
  }
}
