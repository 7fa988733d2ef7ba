package org.simaudit.data.internal.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.simaudit.data.internal.query.DatasetQuery;

/** A file, the way to read it, and the attributes in its path. Equal sources are read once. */
public record Source(Path file, Map<String, String> options, Map<String, String> words) {

  /** The sources of a query. A file that two globs match must not count as two runs. */
  public static List<Source> of(DatasetQuery query) {
    Map<Path, Source> sources = new LinkedHashMap<>();
    for (Path file : query.files()) {
      sources.putIfAbsent(
          file.toAbsolutePath().normalize(),
          new Source(file, query.options(), query.words().getOrDefault(file, Map.of())));
    }
    return List.copyOf(sources.values());
  }
}
