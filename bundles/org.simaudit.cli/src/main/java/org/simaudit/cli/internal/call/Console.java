package org.simaudit.cli.internal.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.simaudit.report.internal.Content;
import org.simaudit.report.internal.Terminal;

/** The two output streams of a call, always in UTF-8, and its environment. */
public final class Console {
  private static final int USUAL_WIDTH = 80;

  private final Writer out;
  private final PrintWriter err;
  private final Map<String, String> environment;
  private final boolean interactive;
  private final boolean errorsOnTerminal;

  public Console(
      OutputStream out, OutputStream err, Map<String, String> environment, boolean interactive) {
    this(out, err, environment, interactive, false);
  }

  private Console(
      OutputStream out,
      OutputStream err,
      Map<String, String> environment,
      boolean interactive,
      boolean errorsOnTerminal) {
    this.errorsOnTerminal = errorsOnTerminal;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintWriter(err, true, UTF_8);
    this.environment = environment;
    this.interactive = interactive;
  }

  /** Not System.out, which would hide a full disk or a closed pipe. */
  public static Console ofProcess() {
    return new Console(
        new FileOutputStream(FileDescriptor.out),
        System.err,
        System.getenv(),
        onTerminal(),
        errorsOnTerminal());
  }

  /** Java knows only of input and output, either of which may be redirected on its own. */
  private static boolean errorsOnTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return onTerminal();
    }
  }

  private static boolean onTerminal() {
    java.io.Console console = System.console();
    try {
      // From Java 22 on there can be a console without a terminal.
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** The layout for standard output. */
  public Terminal terminal() {
    if (!interactive) {
      return Terminal.PLAIN;
    }
    String columns = variable("COLUMNS");
    return new Terminal(
        columns.matches("\\d{2,4}") ? Integer.parseInt(columns) : USUAL_WIDTH,
        variable("NO_COLOR").isEmpty() && !variable("TERM").equals("dumb"));
  }

  public void print(String text) {
    print(writer -> writer.write(text));
  }

  public void print(Content content) {
    try {
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new CommandException("Standard output cannot be written (" + e.getMessage() + ").", e);
    }
  }

  /** Does work that reports its share, and shows that if it takes long and someone looks on. */
  public <T> T showingProgress(String label, Function<DoubleConsumer, T> work) {
    return errorsOnTerminal && !variable("TERM").equals("dumb")
        ? ProgressLine.during(err, label, Duration.ofSeconds(1), work)
        : work.apply(share -> {});
  }

  /** A line on standard error. */
  public void error(String message) {
    err.println("simaudit: " + Terminal.safe(message));
  }

  /** Help that was not asked for, and so is no result. */
  public void usage(String text) {
    err.print(text);
    err.flush();
  }

  public void crash(Throwable cause) {
    error("An internal error left no result: " + cause);
    if (variable("SIMAUDIT_DEBUG").isEmpty()) {
      error("Please report it. With SIMAUDIT_DEBUG=1, the same call prints the details.");
    } else {
      cause.printStackTrace(err);
    }
  }

  public String variable(String name) {
    return environment.getOrDefault(name, "");
  }
}
