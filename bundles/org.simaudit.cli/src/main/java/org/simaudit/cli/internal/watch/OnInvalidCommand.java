package org.simaudit.cli.internal.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.report.internal.Content;

/** Runs the command of {@code --on-invalid}, exactly as it was typed, beside the watch. */
final class OnInvalidCommand {
  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(20);

  private final String command;
  private final Console console;
  private final List<Thread> running = new ArrayList<>();

  OnInvalidCommand(String command, Console console) {
    if (command.isBlank()) {
      throw new CommandException("--on-invalid has no command. Give one, or leave the option out.");
    }
    this.command = command;
    this.console = console;
  }

  /** Returns at once. What the command prints goes to standard error. */
  void start(Content input) {
    running.removeIf(thread -> !thread.isAlive());
    if (!running.isEmpty()) {
      console.error("The --on-invalid command starts again, although its last run has not ended.");
    }
    List<String> call =
        File.separatorChar == '/'
            ? List.of("/bin/sh", "-c", command)
            : List.of("cmd", "/c", command);
    try {
      Process process = new ProcessBuilder(call).redirectErrorStream(true).start();
      inBackground(() -> feed(process, input));
      running.add(inBackground(() -> listen(process)));
    } catch (IOException e) {
      console.error("The --on-invalid command cannot be started (" + e.getMessage() + ").");
    }
  }

  private static void feed(Process process, Content input) {
    try (Writer in = new OutputStreamWriter(process.getOutputStream(), UTF_8)) {
      input.writeTo(in);
    } catch (IOException notRead) {
      // A command is free to ignore its input.
      return;
    }
  }

  private void listen(Process process) {
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        console.error("on-invalid: " + line);
      }
    } catch (IOException e) {
      console.error("The output of the --on-invalid command is lost (" + e.getMessage() + ").");
    }
    int status = process.onExit().join().exitValue();
    if (status != 0) {
      console.error("The --on-invalid command failed with status " + status + ".");
    }
  }

  private static Thread inBackground(Runnable work) {
    Thread thread = new Thread(work, "SimAudit on-invalid");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Lets the commands finish, as they would die of a closed output once the watch is gone. */
  void await(BooleanSupplier stopped) {
    while (running.stream().anyMatch(Thread::isAlive) && !stopped.getAsBoolean()) {
      LockSupport.parkNanos(PAUSE);
    }
  }
}
