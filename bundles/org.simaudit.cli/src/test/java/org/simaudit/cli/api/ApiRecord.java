package org.simaudit.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A file of releng/api: promises, one on each line, which may be added to but never taken back. */
public record ApiRecord(Path file) {
  private static final String SWITCH = "simaudit.recordApi";

  public static ApiRecord named(String name) {
    return new ApiRecord(Path.of("../../releng/api", name));
  }

  /** Fails if a promise is gone, or if one is made that the record lacks. */
  public void holds(Collection<String> today) throws IOException {
    Set<String> recorded = new TreeSet<>(Files.readAllLines(file));
    if (Boolean.getBoolean(SWITCH)) {
      recorded.addAll(today);
      Files.writeString(file, String.join("\n", recorded) + "\n");
    }
    assertThat(without(recorded, today))
        .as("%s promises these for good. Bring them back", file.getFileName())
        .isEmpty();
    assertThat(without(today, recorded))
        .as(
            "New in %s. If they are to stay for good, run with -D%s=true",
            file.getFileName(), SWITCH)
        .isEmpty();
  }

  private static List<String> without(Collection<String> all, Collection<String> some) {
    Set<String> rest = new TreeSet<>(all);
    some.forEach(rest::remove);
    return List.copyOf(rest);
  }
}
