package org.simaudit.data.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.data.internal.files.FileFingerprint;
import org.simaudit.data.internal.files.FileStamp;
import org.simaudit.data.internal.format.repast.RepastFormat;

/** The state of a data file, and of the side file that may be read with it. */
public record FileVersion(Path file, List<FileFingerprint> parts) {

  /** The file and any side file that it has now. One that appears changes the data too. */
  public static Stream<Path> withSideFile(Path file) {
    Optional<Path> side =
        file.getFileName() == null ? Optional.empty() : RepastFormat.companion(file, "repast");
    return Stream.concat(Stream.of(file), side.stream());
  }

  static FileVersion of(Path file, Runnable checkCancelled) {
    return new FileVersion(file, List.of()).again(checkCancelled);
  }

  FileVersion again(Runnable checkCancelled) {
    return new FileVersion(
        file, withSideFile(file).flatMap(part -> look(part, checkCancelled).stream()).toList());
  }

  private Optional<FileFingerprint> look(Path part, Runnable checkCancelled) {
    return parts.stream()
        .filter(earlier -> earlier.file().equals(part))
        .findFirst()
        .map(earlier -> earlier.again(checkCancelled))
        .orElseGet(() -> FileFingerprint.of(part, checkCancelled));
  }

  boolean hasContentOf(FileVersion other) {
    return !parts.isEmpty() && stamps().equals(other.stamps());
  }

  private List<FileStamp> stamps() {
    return parts.stream().map(FileFingerprint::stamp).toList();
  }
}
