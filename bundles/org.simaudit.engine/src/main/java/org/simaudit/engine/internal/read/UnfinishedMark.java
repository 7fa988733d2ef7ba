package org.simaudit.engine.internal.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The mark that {@code replicate} keeps in an output folder while runs are under way. It outlasts a
 * crash, so that no audit takes half a run for a whole one.
 */
public final class UnfinishedMark {
  private UnfinishedMark() {}

  public static Path markIn(Path folder) {
    return folder.resolve(".simaudit-unfinished");
  }

  /** Why the files below this folder cannot be audited, if one was written since a mark was set. */
  static Optional<String> among(Path root, List<Path> files) throws IOException {
    Set<Path> folders = new LinkedHashSet<>(List.of(root));
    files.forEach(file -> folders.add(file.resolveSibling("")));
    for (Path folder : folders) {
      Optional<FileTime> since =
          Files.exists(markIn(folder)) ? written(markIn(folder)) : Optional.empty();
      for (Path file : since.isPresent() ? files : List.<Path>of()) {
        if (written(file).filter(time -> time.compareTo(since.get()) >= 0).isPresent()) {
          return Optional.of(
              "'"
                  + file.getFileName()
                  + "' may be part of a run that has not finished. Let 'simaudit replicate' finish,"
                  + " or call it again if it was stopped. To count the files as they are, delete '"
                  + markIn(folder)
                  + "'.");
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<FileTime> written(Path file) throws IOException {
    try {
      return Optional.of(Files.getLastModifiedTime(file));
    } catch (NoSuchFileException removedMeanwhile) {
      return Optional.empty();
    }
  }
}
