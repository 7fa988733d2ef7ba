package org.simaudit.report.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.simaudit.data.internal.files.FileFingerprint;

/** What identifies the bytes that were audited. Only an intact file has a size and a hash. */
record FileDigest(State state, long size, String sha256) {
  static final FileDigest CHANGED = new FileDigest(State.CHANGED, 0, "");
  static final FileDigest UNREADABLE = new FileDigest(State.UNREADABLE, 0, "");

  enum State {
    INTACT,
    CHANGED,
    UNREADABLE
  }

  static FileDigest of(byte[] bytes) {
    return new FileDigest(
        State.INTACT, bytes.length, HexFormat.of().formatHex(digest().digest(bytes)));
  }

  /** Hashes a file after its audit, and then makes sure that it is still as it was seen before. */
  static FileDigest of(FileFingerprint before, Runnable checkCancelled) {
    FileDigest now = read(before.file(), checkCancelled);
    return before
            .again(checkCancelled)
            .map(FileFingerprint::stamp)
            .equals(Optional.of(before.stamp()))
        ? now
        : CHANGED;
  }

  private static FileDigest read(Path file, Runnable checkCancelled) {
    MessageDigest digest = digest();
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        checkCancelled.run();
        digest.update(buffer, 0, count);
        size += count;
      }
      return new FileDigest(State.INTACT, size, HexFormat.of().formatHex(digest.digest()));
    } catch (IOException e) {
      return UNREADABLE;
    }
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
