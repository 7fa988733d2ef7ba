package org.simaudit.ui.internal.paths;

import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Path;
import org.simaudit.data.internal.files.Glob;
import org.simaudit.engine.internal.draft.FilePattern;

/**
 * One glob, split where its wildcards begin.
 *
 * @param literal the folders before the first wildcard, or the whole path if it has none
 * @param pattern the rest, which a move leaves as it is
 */
record GlobPath(IPath literal, String pattern) {
  static GlobPath parse(String glob) {
    String path = glob.strip().replace('\\', '/');
    int wildcard = Glob.firstWildcard(path);
    int split = wildcard < 0 ? path.length() : path.lastIndexOf('/', wildcard) + 1;
    return new GlobPath(
        new Path(path.substring(0, split)).removeTrailingSeparator(), path.substring(split));
  }

  /** What the literal part names for a plan in this folder. */
  IPath target(IPath folder) {
    return literal.isAbsolute() ? literal : folder.append(literal);
  }

  /** The glob for another target, seen from another folder. An absolute glob stays absolute. */
  GlobPath retargeted(IPath target, IPath folder) {
    return new GlobPath(literal.isAbsolute() ? target : target.makeRelativeTo(folder), pattern);
  }

  String text() {
    String start = FilePattern.literal(literal.toString());
    if (start.isEmpty() || pattern.isEmpty() || start.endsWith("/")) {
      return start + pattern;
    }
    return start + "/" + pattern;
  }
}
