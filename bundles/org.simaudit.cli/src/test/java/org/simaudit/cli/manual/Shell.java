package org.simaudit.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.simaudit.cli.internal.Main;

/**
 * A reader's terminal, in a copy of the examples. It is a real shell and a JVM for each call, since
 * globs, quotes, redirection and the current folder are part of what a page promises.
 */
final class Shell {
  private static final String LAUNCHER =
      """
      #!/bin/sh
      exec java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$TESTED_CLASSES" %s "$@"
      """
          .formatted(Main.class.getName());

  private final Path scratch;
  private final Path checkout;
  private Path folder;

  Shell(Path scratch) throws IOException {
    this.scratch = scratch;
    checkout = Files.createDirectories(scratch.resolve("checkout"));
    folder = checkout;
    try (Stream<Path> files = Files.walk(Page.ROOT.resolve("examples"))) {
      for (Path file : files.toList()) {
        Files.copy(file, checkout.resolve(Page.ROOT.relativize(file)));
      }
    }
    Files.writeString(checkout.resolve("simaudit"), LAUNCHER).toFile().setExecutable(true);
  }

  Path resolve(String file) {
    return folder.resolve(file);
  }

  /** Runs a command, checks its exit status, and gives both of its streams as one text. */
  String run(ShellCommand command) throws IOException, InterruptedException {
    assertThat(command.isHarmless())
        .as("'%s' may run in a test. If not, put <!-- not run: REASON --> above it", command.text())
        .isTrue();
    Path output = scratch.resolve("output");
    Path next = scratch.resolve("folder");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command.text() + "\ns=$?; pwd >\"$0\"; exit $s", "" + next)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    setEnvironment(builder.environment());
    Process process = builder.start();
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      throw new AssertionError("'" + command.text() + "' does not end.");
    }
    String printed = Files.readString(output);
    assertThat(process.exitValue())
        .as("the exit status of '%s', which printed%n%s", command.text(), printed)
        .isEqualTo(command.status());
    folder = Path.of(Files.readString(next).strip());
    assertThat(folder).as("the folder after '%s'", command.text()).startsWith(checkout);
    return printed;
  }

  private void setEnvironment(Map<String, String> environment) {
    Path jdk = Path.of(System.getProperty("java.home"), "bin");
    environment.put("PATH", checkout + ":" + jdk + ":" + environment.get("PATH"));
    environment.put("TESTED_CLASSES", System.getProperty("java.class.path"));
    environment.keySet().removeAll(List.of("SIMAUDIT_EXTENSIONS", "OLDPWD", "CDPATH"));
  }
}
