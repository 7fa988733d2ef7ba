package org.simaudit.cli.internal.replicate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;

/** The simulator's processes. On a signal, the JVM lives on until they are stopped and settled. */
final class Simulators implements AutoCloseable {
  private static final long PAUSE_MILLIS = 50;
  private static final int PAUSES_BEFORE_FORCE = 60;

  private final Console console;
  private final List<Process> started = new ArrayList<>();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Thread hook = new Thread(this::onSignal);
  private volatile boolean signalled;

  Simulators(Console console) {
    this.console = console;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void onSignal() {
    signalled = true;
    closed.completeOnTimeout(false, 30, TimeUnit.SECONDS).join();
  }

  Process start(List<String> call, Path log) {
    try {
      Process process =
          new ProcessBuilder(call).redirectErrorStream(true).redirectOutput(log.toFile()).start();
      started.removeIf(each -> !each.isAlive());
      started.add(process);
      process.getOutputStream().close();
      return process;
    } catch (IOException e) {
      throw new CommandException(e.getMessage() + ". Check the command; no shell reads it.", e);
    }
  }

  /** Waits a moment, and ends the call if a signal has come. */
  void pause() {
    sleep();
    if (signalled) {
      throw new CommandException("Stopped. Repeat the call to resume.");
    }
  }

  /** Asks the processes and their descendants to end, and then forces them. */
  void stop() {
    List<ProcessHandle> all =
        started.stream()
            .filter(Process::isAlive)
            .flatMap(process -> Stream.concat(Stream.of(process.toHandle()), process.descendants()))
            .toList();
    all.forEach(ProcessHandle::destroy);
    for (int i = 0;
        i < 2 * PAUSES_BEFORE_FORCE && all.stream().anyMatch(Simulators::isAtWork);
        i++) {
      if (i == PAUSES_BEFORE_FORCE) {
        all.forEach(ProcessHandle::destroyForcibly);
      }
      sleep();
    }
  }

  /** Waits for what a killed call left running. A file's word is no ground to kill a process. */
  void awaitOrphans(Map<String, String> starts) {
    for (ProcessHandle process :
        starts.isEmpty() ? List.<ProcessHandle>of() : ProcessHandle.allProcesses().toList()) {
      if (startOf(process).equals(starts.get(Long.toString(process.pid()))) && isAtWork(process)) {
        console.error(
            "Waiting for process "
                + process.pid()
                + ", a run that the last call left behind. You may end it.");
        while (isAtWork(process)) {
          pause();
        }
      }
    }
  }

  static String startOf(ProcessHandle process) {
    return process.info().startInstant().map(Object::toString).orElse("unknown");
  }

  /** A process that has ended but was not collected is alive to Java, but has no command. */
  private static boolean isAtWork(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private static void sleep() {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The JVM may halt before the caller can report, so give it a moment.
      closed.completeOnTimeout(true, 2 * PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }
  }
}
