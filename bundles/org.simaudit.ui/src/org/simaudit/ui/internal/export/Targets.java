package org.simaudit.ui.internal.export;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.simaudit.builder.internal.inputs.Locations;
import org.simaudit.report.internal.ReportFormat;

/** A report's file as the user writes it: a path in a project, or a whole path on the disk. */
final class Targets {
  private Targets() {}

  /** Beside the first plan, and named after it if it is the only one. */
  static String beside(List<IFile> plans, ReportFormat format) {
    IPath plan = plans.get(0).getFullPath().makeRelative();
    String stem = plans.size() == 1 ? plan.removeFileExtension().lastSegment() : "validation";
    return plan.removeLastSegments(1) + "/" + stem + "-report." + format.extension();
  }

  /** Replaces the ending of another format, and leaves any other as it is. */
  static String in(ReportFormat format, String text) {
    for (ReportFormat other : ReportFormat.values()) {
      if (text.endsWith("." + other.extension())) {
        return text.substring(0, text.lastIndexOf('.') + 1) + format.extension();
      }
    }
    return text;
  }

  /** Empty if the text names no place on a disk. */
  static Optional<Path> locate(String text) {
    try {
      Path path = Path.of(text).normalize();
      if (path.isAbsolute()) {
        return Optional.of(Path.of(text));
      }
      if (path.getNameCount() < 2 || path.startsWith("..")) {
        return Optional.empty();
      }
      IFile file =
          ResourcesPlugin.getWorkspace()
              .getRoot()
              .getFile(org.eclipse.core.runtime.Path.fromOSString(path.toString()));
      return file.getProject().isAccessible() ? Locations.of(file) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
