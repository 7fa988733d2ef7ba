package org.simaudit.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.simaudit.cli.internal.call.Console;

/** What one call of the command line, made in this process, gave. */
public record Call(int status, String out, String err) {
  public static Call of(Object... args) {
    return in(Map.of(), false, args);
  }

  public static Call in(Map<String, String> environment, boolean terminal, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(out, err, environment, terminal),
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
