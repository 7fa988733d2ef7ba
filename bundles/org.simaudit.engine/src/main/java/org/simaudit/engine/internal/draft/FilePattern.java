package org.simaudit.engine.internal.draft;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.internal.files.Aliases;
import org.simaudit.data.internal.files.Glob;

/** A glob below a folder, which can be spelt from wherever the plan is put. */
public record FilePattern(Path folder, String names) {
  /**
   * The simplest globs that match these files and no other that exists.
   *
   * @param open whether a lone file may be the first of several runs
   */
  public static List<FilePattern> of(List<Path> files, boolean open) {
    Map<String, List<Path>> byType =
        files.stream()
            .collect(
                Collectors.groupingBy(FilePattern::extension, TreeMap::new, Collectors.toList()));
    return byType.values().stream().flatMap(same -> ofOneType(same, open)).toList();
  }

  private static Stream<FilePattern> ofOneType(List<Path> files, boolean open) {
    Path root = commonFolder(files);
    Optional<FilePattern> fitting =
        candidates(files, root, open)
            .map(names -> new FilePattern(root, names))
            .filter(pattern -> pattern.matchesJust(files))
            .findFirst();
    return fitting
        .map(Stream::of)
        .orElseGet(
            () ->
                files.stream()
                    .map(file -> new FilePattern(file.getParent(), spell(file.getFileName()))));
  }

  private static Stream<String> candidates(List<Path> files, Path root, boolean open) {
    String first = spell(root.relativize(files.get(0)));
    String extension = extension(files.get(0));
    String stem = first.substring(0, first.length() - extension.length());
    Stream<String> lastNumber = Stream.of(stem.replaceFirst("\\d+$", "*") + extension);
    if (files.size() == 1) {
      return open ? lastNumber : Stream.empty();
    }
    String numbered = stem.replaceAll("\\d+([-_.]\\d+)*", "*") + extension;
    Stream<String> any = first.contains("/") ? Stream.empty() : Stream.of("*" + extension);
    return Stream.of(any, Stream.of(numbered), lastNumber).flatMap(Function.identity());
  }

  private static Path commonFolder(List<Path> files) {
    Path root = files.get(0).getParent();
    while (root.getParent() != null && !allBelow(files, root)) {
      root = root.getParent();
    }
    return root;
  }

  private static boolean allBelow(List<Path> files, Path folder) {
    return files.stream().allMatch(file -> file.startsWith(folder));
  }

  private boolean matchesJust(List<Path> files) {
    try {
      Glob glob = Glob.parse(names, folder::resolve).get(0);
      // A dead link is no file, but the glob must cover it for the audit to miss it.
      return files.stream().allMatch(glob::matches)
          && Set.copyOf(files).containsAll(Aliases.without(glob.files()));
    } catch (IOException unlistable) {
      return false;
    }
  }

  /** With its dot; empty if there is none. */
  public static String extension(Path file) {
    String name = file.getFileName().toString();
    return name.lastIndexOf('.') > 0 ? name.substring(name.lastIndexOf('.')) : "";
  }

  /** The glob as a plan in that folder has it. */
  public String from(Path planFolder) {
    Path base = planFolder.toAbsolutePath().normalize();
    String path = spell(isNear(base) ? base.relativize(folder) : folder);
    return path.isEmpty() ? names : path + "/" + names;
  }

  /** Folders that share only the disk's root do not move together. */
  private boolean isNear(Path base) {
    return base.getNameCount() == 0
        ? folder.startsWith(base)
        : folder.startsWith(base.getRoot().resolve(base.getName(0)));
  }

  private static String spell(Path path) {
    return literal(path.toString().replace(File.separatorChar, '/'));
  }

  /** A glob has no escapes, so a character of a path that it would misread becomes a wildcard. */
  public static String literal(String path) {
    return path.replaceAll("[;*\\\\\\p{Cntrl}]|^ | $", "?");
  }
}
