package org.simaudit.data.internal.query;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The series wanted from one list of files.
 *
 * @param files in the order of their runs
 * @param options the dataset's attributes that say how to read, by their names in a plan
 * @param where the attributes that a run must have to be kept
 * @param held the id of a dataset that the supply {@linkplain DataSupply#holds holds} in place of
 *     files
 * @param words the attributes that a file's path gives to its runs
 */
public record DatasetQuery(
    List<Path> files,
    Map<String, String> options,
    Map<String, String> where,
    Set<Selection> selections,
    Optional<String> held,
    Map<Path, Map<String, String>> words) {
  public DatasetQuery {
    files = List.copyOf(files);
    options = Map.copyOf(options);
    where = Map.copyOf(where);
    words = Map.copyOf(words);
    // In the order of use, thousands of answers lie in memory as they will be read.
    selections = Collections.unmodifiableSet(new LinkedHashSet<>(selections));
  }

  /** A query whose paths give no attributes. */
  public DatasetQuery(
      List<Path> files,
      Map<String, String> options,
      Map<String, String> where,
      Set<Selection> selections,
      Optional<String> held) {
    this(files, options, where, selections, held, Map.of());
  }

  /** A query of files. */
  public DatasetQuery(
      List<Path> files,
      Map<String, String> options,
      Map<String, String> where,
      Set<Selection> selections) {
    this(files, options, where, selections, Optional.empty());
  }
}
