package org.simaudit.builder.internal.inputs;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.simaudit.data.internal.files.FileFingerprint;
import org.simaudit.data.internal.files.FileStamp;

/** Stamps files several times a second, and so sums their content as seldom as is safe. */
final class FileStampCache {
  private static final long LARGE = 2 << 20;
  private static final long FRESH = Duration.ofSeconds(4).toNanos();
  private static final long LEAST_REST = Duration.ofSeconds(5).toNanos();

  /** Keeps summing below a hundredth of the time. */
  private static final long REST_PER_BYTE = 100;

  private record Look(FileStamp bare, Optional<FileFingerprint> summed, long at) {
    FileStamp stamp() {
      return summed.map(FileFingerprint::stamp).orElse(bare);
    }
  }

  private final Map<Path, Look> looks = new ConcurrentHashMap<>();

  Optional<FileStamp> of(Path file) {
    return FileStamp.of(file).map(bare -> stamp(file, bare));
  }

  void retain(Set<Path> files) {
    looks.keySet().retainAll(files);
  }

  private FileStamp stamp(Path file, FileStamp bare) {
    boolean large = bare.size() > LARGE;
    if (large && !bare.isCoarse() && !bare.canBeForged()) {
      // Such a disk's tick is over before an audit has summed the file and begins to read it.
      return bare;
    }
    long now = System.nanoTime();
    Optional<Look> known =
        Optional.ofNullable(looks.get(file)).filter(look -> look.bare().equals(bare));
    if (known.isPresent() && !isDue(known.get(), now)) {
      return known.get().stamp();
    }
    // A large file is not summed while it grows. Its first sum changes the stamp, which is safe.
    Look look = new Look(bare, large && known.isEmpty() ? Optional.empty() : sum(file, known), now);
    looks.put(file, look);
    return look.stamp();
  }

  private static Optional<FileFingerprint> sum(Path file, Optional<Look> known) {
    return known
        .flatMap(Look::summed)
        .map(earlier -> earlier.again(() -> {}))
        .orElseGet(() -> FileFingerprint.of(file, () -> {}));
  }

  private static boolean isDue(Look look, long now) {
    long size = look.bare().size();
    boolean rested = now - look.at() > Math.max(LEAST_REST, REST_PER_BYTE * size);
    return look.summed()
        .map(seen -> !seen.settled() && (rested || size <= LARGE && now - seen.firstSeen() < FRESH))
        .orElse(true);
  }
}
