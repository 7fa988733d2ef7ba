package org.simaudit.report.internal;

import java.nio.file.Path;

/** Spells the places of findings so that a terminal or an editor can open them. */
public final class FindingLocations {
  private FindingLocations() {}

  /** Relative to the working directory if the file is in it, and absolute otherwise. */
  public static String of(Path file) {
    Path here = Path.of("").toAbsolutePath();
    Path absolute = file.toAbsolutePath();
    boolean inside = absolute.startsWith(here) && absolute.getNameCount() > here.getNameCount();
    // Not normalised: after a link, ".." leads elsewhere than the text suggests.
    return (inside ? absolute.subpath(here.getNameCount(), absolute.getNameCount()) : absolute)
        .toString();
  }

  /** As {@code file:line}, or the file alone for line 0. */
  public static String of(Path file, long line) {
    return line > 0 ? of(file) + ":" + line : of(file);
  }
}
