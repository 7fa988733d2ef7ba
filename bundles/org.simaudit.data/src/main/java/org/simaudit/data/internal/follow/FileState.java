package org.simaudit.data.internal.follow;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.simaudit.data.internal.files.FileStamp;

/**
 * A look at a file from outside.
 *
 * @param stamp empty if there is no such file
 * @param tooFresh whether a further write, within the same tick of the clock, could go unstamped
 */
public record FileState(Optional<FileStamp> stamp, boolean tooFresh) {
  static final FileState UNSEEN = new FileState(Optional.empty(), false);
  private static final Duration FINE_TICK = Duration.ofMillis(30);
  private static final Duration COARSE_TICK = Duration.ofSeconds(3);

  public static FileState of(Path file) {
    Instant now = Instant.now();
    Optional<FileStamp> stamp = FileStamp.of(file);
    return new FileState(stamp, stamp.filter(one -> isTooFresh(one, now)).isPresent());
  }

  private static boolean isTooFresh(FileStamp stamp, Instant now) {
    Duration age = Duration.between(stamp.changed().orElse(stamp.modified()).toInstant(), now);
    return age.abs().compareTo(stamp.isCoarse() ? COARSE_TICK : FINE_TICK) < 0;
  }

  long size() {
    return stamp.map(FileStamp::size).orElse(0L);
  }

  String identity() {
    return stamp.map(FileStamp::key).orElse("");
  }
}
