package org.simaudit.builder.internal.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.data.internal.files.FileStamp;

class FileStampCacheTest {
  @Test
  void aRewriteInTheMiddleOfALargeFileChangesTheStampOnACoarseDisk(@TempDir Path folder)
      throws Exception {
    try (FileSystem disk =
        FileSystems.newFileSystem(folder.resolve("disk.zip"), Map.of("create", "true"))) {
      Path file = disk.getPath("run.csv");
      FileTime second = FileTime.fromMillis(1_700_000_000_000L);
      String half = "4\n".repeat(600_000);
      FileStampCache stamps = new FileStampCache();
      Files.setLastModifiedTime(Files.writeString(file, half + "4\n" + half), second);
      FileStamp before = stamps.of(file).orElseThrow();

      Files.setLastModifiedTime(Files.writeString(file, half + "8\n" + half), second);
      FileStamp after = stamps.of(file).orElseThrow();

      assertThat(after).isNotEqualTo(before);
      assertThat(stamps.of(file)).contains(after);
    }
  }

  /** An archive stands in for a disk that keeps whole seconds and no time of change. */
  @Test
  void aRewriteWithinTheSecondChangesTheStampOnACoarseDisk(@TempDir Path folder) throws Exception {
    try (FileSystem disk =
        FileSystems.newFileSystem(folder.resolve("disk.zip"), Map.of("create", "true"))) {
      Path file = disk.getPath("run.csv");
      FileTime second = FileTime.fromMillis(1_700_000_000_000L);
      FileStampCache stamps = new FileStampCache();
      Files.setLastModifiedTime(Files.writeString(file, "wait\n4\n"), second);
      FileStamp before = stamps.of(file).orElseThrow();
      assertThat(stamps.of(file)).contains(before);
      Files.setLastModifiedTime(Files.writeString(file, "wait\n8\n"), second);
      FileStamp after = stamps.of(file).orElseThrow();
      assertThat(after).isNotEqualTo(before);
      assertThat(after.modified()).isEqualTo(before.modified());
      assertThat(after.size()).isEqualTo(before.size());
    }
  }
}
