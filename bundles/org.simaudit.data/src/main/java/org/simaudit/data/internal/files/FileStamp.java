package org.simaudit.data.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;

/**
 * What tells one version of a file from the next.
 *
 * @param changed when the file was last touched in any way, which a copy that keeps its dates
 *     cannot hide; empty where the system does not say
 * @param key tells the file from another that has taken its name; empty where there is none
 * @param checksum of the content where the times are not enough to go by, else 0
 */
public record FileStamp(
    long size, FileTime modified, Optional<FileTime> changed, String key, long checksum) {
  private static final int COARSE_NANOS = 10_000_000;
  private static final String BASIC = "size,lastModifiedTime,fileKey,isRegularFile";

  /** The stamp without a checksum; empty if the file is missing, out of reach or no plain file. */
  public static Optional<FileStamp> of(Path file) {
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      Map<String, Object> values = Files.readAttributes(file, unix ? "unix:ctime," + BASIC : BASIC);
      FileStamp stamp =
          new FileStamp(
              (Long) values.get("size"),
              (FileTime) values.get("lastModifiedTime"),
              Optional.ofNullable((FileTime) values.get("ctime")),
              Optional.ofNullable(values.get("fileKey")).map(Object::toString).orElse(""),
              0);
      return (Boolean) values.get("isRegularFile") ? Optional.of(stamp) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Whether the disk seems to round its times, to as much as two seconds. */
  public boolean isCoarse() {
    return changed.orElse(modified).toInstant().getNano() % COARSE_NANOS == 0;
  }

  /** Whether a write could hide, by putting the time of modification back. */
  public boolean canBeForged() {
    // Disks without a time of change, such as FAT, repeat the time of modification for it.
    return changed.isEmpty() || (isCoarse() && changed.get().equals(modified));
  }

  FileStamp withChecksum(long value) {
    return new FileStamp(size, modified, changed, key, value);
  }
}
