package org.simaudit.report.internal.ci;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder that the addresses in a SARIF log are relative to. */
record SarifRoot(Path folder) {
  static final String ID = "SRCROOT";

  /** The Git checkout around a folder, from whose top GitHub finds files, or else the folder. */
  static SarifRoot around(Path folder) {
    Path start = folder.toAbsolutePath().normalize();
    for (Path at = start; at != null; at = at.getParent()) {
      if (Files.exists(at.resolve(".git"))) {
        return new SarifRoot(at);
      }
    }
    return new SarifRoot(start);
  }

  /** Absolute, and with a slash at its end. */
  String uri() {
    String uri = folder.toUri().toASCIIString();
    return uri.endsWith("/") ? uri : uri + "/";
  }

  /** Relative if the file is in the folder, and absolute otherwise. */
  String uriOf(Path file) {
    String root = uri();
    String uri = withoutDots(file.toAbsolutePath()).toUri().toASCIIString();
    // A colon would make the start of a relative address read as a scheme.
    return uri.startsWith(root) && !uri.equals(root)
        ? uri.substring(root.length()).replace(":", "%3A")
        : uri;
  }

  static boolean isRelative(String uri) {
    return !uri.startsWith("file:");
  }

  private static Path withoutDots(Path file) {
    Path plain = file.normalize();
    try {
      // After a link, ".." leads elsewhere than the text suggests.
      return Files.exists(plain) && Files.isSameFile(plain, file) ? plain : file.toRealPath();
    } catch (IOException missing) {
      return plain;
    }
  }
}
