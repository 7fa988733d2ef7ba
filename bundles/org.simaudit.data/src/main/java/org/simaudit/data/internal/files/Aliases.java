package org.simaudit.data.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps a file with two names, such as {@code latest.csv}, from feigning a further run. */
public final class Aliases {
  private Aliases() {}

  /**
   * The files in their order, without links to one of them and without repeats through a linked
   * folder. Hard links stay, as do links that only share a target: stores such as git-annex and DVC
   * keep separate runs that way if their bytes are equal.
   */
  public static List<Path> without(Collection<Path> files) {
    Map<Path, Path> folders = new HashMap<>();
    Map<Path, Path> byPlace = new LinkedHashMap<>();
    for (Path file : files) {
      Path full = file.toAbsolutePath();
      Path folder = full.getParent();
      byPlace.putIfAbsent(
          folder == null
              ? full
              : folders.computeIfAbsent(folder, Aliases::real).resolve(full.getFileName()),
          file);
    }
    List<Path> kept = new ArrayList<>();
    byPlace.forEach(
        (place, file) -> {
          if (!leadsToOneOf(place, byPlace.keySet())) {
            kept.add(file);
          }
        });
    return List.copyOf(kept);
  }

  /** Follows one link at a time, as the file that a link names may be a link into a store. */
  private static boolean leadsToOneOf(Path place, Set<Path> places) {
    Path step = place;
    try {
      // A link that resolves is part of no loop.
      while (Files.isSymbolicLink(step) && Files.isRegularFile(step)) {
        Path target = step.resolveSibling(Files.readSymbolicLink(step));
        step = real(target.getParent()).resolve(target.getFileName());
        if (places.contains(step)) {
          return true;
        }
      }
      return false;
    } catch (IOException changedMeanwhile) {
      return false;
    }
  }

  /** A folder that cannot be resolved is left for the reader to report. */
  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException unreadable) {
      return folder;
    }
  }
}
