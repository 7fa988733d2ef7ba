package org.simaudit.report.internal.html;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.simaudit.engine.AuditResult;

/** Spells files relative to a folder, since a record travels and its author's folders do not. */
record FileNames(List<Path> folders) {
  /** Relative to the plan, or without one to the folder of each dataset. */
  static FileNames of(AuditResult result) {
    return result
        .file()
        .map(plan -> around(List.of(plan)))
        .orElseGet(
            () ->
                new FileNames(
                    result.datasets().stream().map(data -> common(data.files())).toList()));
  }

  /** Relative to the deepest folder that holds all these files. */
  static FileNames around(List<Path> files) {
    return new FileNames(List.of(common(files)));
  }

  private static Path common(List<Path> files) {
    Path folder = files.isEmpty() ? absolute(Path.of("")) : absolute(files.get(0).resolve(".."));
    for (Path file : files) {
      while (!absolute(file).startsWith(folder) && folder.getParent() != null) {
        folder = folder.getParent();
      }
    }
    return folder;
  }

  String of(Path file) {
    Path path = absolute(file);
    Path folder =
        folders.stream().filter(path::startsWith).findFirst().orElseGet(() -> folders.get(0));
    // No path leads from one drive to another.
    Path shown = path.getRoot().equals(folder.getRoot()) ? folder.relativize(path) : path;
    return shown.toString().replace(File.separatorChar, '/');
  }

  /** A message may quote the system's words on a file, with its whole path. */
  String within(String message) {
    String brief = message;
    for (Path folder : folders) {
      brief = folder.getParent() == null ? brief : brief.replace(folder + File.separator, "");
    }
    return brief;
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
