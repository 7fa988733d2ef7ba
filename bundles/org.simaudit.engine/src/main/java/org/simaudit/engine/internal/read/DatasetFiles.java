package org.simaudit.engine.internal.read;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.simaudit.data.internal.files.Aliases;
import org.simaudit.data.internal.files.Glob;
import org.simaudit.model.DatasetSpec;

/**
 * The files that a dataset's globs match now.
 *
 * @param deadLinks the links that they match, and whose target is gone
 * @param obstacle why the list may be incomplete, with the way out
 * @param words what the {@code {word}}s of the globs stand for in each file
 */
public record DatasetFiles(
    List<Path> files,
    List<Path> deadLinks,
    Optional<String> obstacle,
    Map<Path, Map<String, String>> words) {
  static final DatasetFiles NONE =
      new DatasetFiles(List.of(), List.of(), Optional.empty(), Map.of());

  /** Lists the files. Each glob has to match: a mistyped one would drop runs without a sign. */
  public static DatasetFiles of(DatasetSpec dataset, Function<String, Path> locator) {
    if (dataset.files().isBlank()) {
      return NONE;
    }
    List<Path> files = new ArrayList<>();
    List<Path> deadLinks = new ArrayList<>();
    Map<Path, Map<String, String>> words = new HashMap<>();
    Optional<String> obstacle = Optional.empty();
    try {
      for (Glob glob : Glob.parse(dataset.files(), locator)) {
        Glob.Found found = glob.find();
        List<Path> matches = found.files();
        files.addAll(matches);
        glob.addWords(matches, words);
        deadLinks.addAll(found.deadLinks());
        if (obstacle.isEmpty()) {
          obstacle = UnfinishedMark.among(glob.root(), matches);
        }
        if (matches.isEmpty() && obstacle.isEmpty()) {
          obstacle =
              Optional.of(
                  "no file matches '"
                      + glob.text()
                      + "' (dataset '"
                      + dataset.id()
                      + (deadLinks.isEmpty()
                          ? "'). Put the data there, or correct the path, which is relative to the plan."
                          : "') but links whose target is gone. Restore the targets."));
        }
      }
    } catch (IOException | InvalidPathException e) {
      obstacle =
          Optional.of(
              "the files of dataset '"
                  + dataset.id()
                  + "' cannot be listed ("
                  + e.getMessage()
                  + "). Check the path and your access to it.");
    }
    return new DatasetFiles(Aliases.without(files), List.copyOf(deadLinks), obstacle, words);
  }
}
