package org.simaudit.builder.internal.inputs;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.internal.files.FileStamp;

/**
 * The state of all that an audit reads. Equal inputs give the same result.
 *
 * @param files the plan and its data files
 * @param folders where the globs start
 * @param unlisted the globs whose files could not be listed, and the dead links that any matches
 */
public record Inputs(
    Optional<FileStamp> planStamp,
    Map<Path, FileStamp> files,
    Set<Path> folders,
    Set<String> unlisted) {
  public static final Inputs NONE = new Inputs(Optional.empty(), Map.of(), Set.of(), Set.of());

  public Inputs {
    files = Map.copyOf(files);
    folders = Set.copyOf(folders);
    unlisted = Set.copyOf(unlisted);
  }

  /** The files that came, went or changed. */
  Set<Path> changedSince(Inputs earlier) {
    return Stream.concat(files.keySet().stream(), earlier.files.keySet().stream())
        .filter(file -> !Objects.equals(files.get(file), earlier.files.get(file)))
        .collect(Collectors.toSet());
  }
}
