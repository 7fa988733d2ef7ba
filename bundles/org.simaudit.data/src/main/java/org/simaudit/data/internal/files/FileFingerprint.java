package org.simaudit.data.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * One look at a file. Two writes within one tick of a disk's clock get the same times, so the
 * content of a fresh file is summed at each look, until a sum is taken after that tick has safely
 * passed. Where times can be forged, it is always summed.
 *
 * @param firstSeen when these times were first seen, by our own clock, since a server's may differ
 * @param settled whether any further write must change the times
 */
public record FileFingerprint(Path file, FileStamp stamp, long firstSeen, boolean settled) {
  private static final Duration COARSE_TICK = Duration.ofSeconds(3);
  private static final Duration FINE_TICK = Duration.ofMillis(20);

  /** A first look; empty if there is no such plain file. */
  public static Optional<FileFingerprint> of(Path file, Runnable checkCancelled) {
    return FileStamp.of(file).map(bare -> first(file, bare, checkCancelled));
  }

  private static FileFingerprint first(Path file, FileStamp bare, Runnable checkCancelled) {
    long now = System.nanoTime();
    Instant old = Instant.now().minus(COARSE_TICK);
    boolean settled =
        !bare.isCoarse() && bare.changed().filter(at -> at.toInstant().isBefore(old)).isPresent();
    return new FileFingerprint(
        file, settled ? bare : bare.withChecksum(sum(file, checkCancelled)), now, settled);
  }

  /** A later look, whose stamp equals this one's only if the content is the same. */
  public Optional<FileFingerprint> again(Runnable checkCancelled) {
    return FileStamp.of(file)
        .map(
            bare -> hasTimesOf(bare) ? confirm(checkCancelled) : first(file, bare, checkCancelled));
  }

  private boolean hasTimesOf(FileStamp bare) {
    return bare.equals(stamp.withChecksum(0));
  }

  private FileFingerprint confirm(Runnable checkCancelled) {
    if (settled) {
      return this;
    }
    boolean passed = System.nanoTime() - firstSeen > COARSE_TICK.toNanos();
    FileStamp summed = stamp.withChecksum(sum(file, checkCancelled));
    return new FileFingerprint(file, summed, firstSeen, passed && !stamp.canBeForged());
  }

  /**
   * A file may only seem old, by a server's slow clock. It is safe to read once its tick is over.
   */
  public void awaitTick(Runnable checkCancelled) {
    while (settled && System.nanoTime() - firstSeen < FINE_TICK.toNanos()) {
      checkCancelled.run();
      LockSupport.parkNanos(FINE_TICK.toNanos() / 10);
    }
  }

  /** Two different CRCs make 64 bits, at several times the speed of a digest. */
  private static long sum(Path file, Runnable checkCancelled) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        checkCancelled.run();
        high.update(buffer, 0, count);
        low.update(buffer, 0, count);
      }
      return high.getValue() << Integer.SIZE | low.getValue();
    } catch (IOException unreadable) {
      return -1;
    }
  }
}
