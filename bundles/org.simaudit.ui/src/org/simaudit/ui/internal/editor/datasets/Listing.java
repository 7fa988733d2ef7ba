package org.simaudit.ui.internal.editor.datasets;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.simaudit.data.internal.files.FileStamp;
import org.simaudit.data.internal.files.Glob;
import org.simaudit.engine.internal.draft.FilePattern;

/**
 * The files that globs match. Two listings are equal only if no file has changed between them.
 *
 * @param folder the plan's
 * @param obstacles why files may be missing, each with the way out
 * @param words the attributes that each path gives to its runs
 */
record Listing(
    Path folder,
    List<Entry> entries,
    List<String> obstacles,
    Map<Path, Map<String, String>> words) {
  /** A file, with what tells its versions apart: nothing if it is out of reach. */
  record Entry(Path file, Optional<FileStamp> stamp) {}

  static Listing of(String globs, Function<String, Path> locator) {
    Set<Path> files = new LinkedHashSet<>();
    List<String> obstacles = new ArrayList<>();
    Map<Path, Map<String, String>> words = new HashMap<>();
    try {
      for (Glob glob : Glob.parse(globs, locator)) {
        List<Path> matches = glob.files();
        files.addAll(matches);
        glob.addWords(matches, words);
        if (matches.isEmpty()) {
          obstacles.add(
              "No file matches '"
                  + glob.text()
                  + "'. Put the data there, or correct the path, which is relative to the plan.");
        }
      }
    } catch (IOException | InvalidPathException e) {
      obstacles.add(
          "The files cannot be listed ("
              + e.getMessage()
              + "). Check the path and your access to it.");
    }
    return new Listing(
        locator.apply("").normalize(),
        files.stream().map(file -> new Entry(file, FileStamp.of(file))).toList(),
        List.copyOf(obstacles),
        words);
  }

  List<Path> files() {
    return entries.stream().map(Entry::file).toList();
  }

  /** The file as the plan would name it. */
  String name(Path file) {
    return new FilePattern(file.getParent(), file.getFileName().toString()).from(folder);
  }
}
