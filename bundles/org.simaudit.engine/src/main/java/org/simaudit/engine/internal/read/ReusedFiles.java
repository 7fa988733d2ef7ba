package org.simaudit.engine.internal.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.Where;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.DatasetSpec.Purpose;

/** Finds validation data that also calibrated the model, under whatever name. */
final class ReusedFiles {
  private ReusedFiles() {}

  /** Calibration datasets count even if no variable uses them, as is usual. */
  static List<Path> of(
      DatasetSpec spec, DatasetData data, List<DatasetSpec> all, Function<String, Path> locator) {
    if (!spec.purpose().equals(Optional.of(Purpose.VALIDATION))) {
      return List.of();
    }
    Set<Path> reused = new HashSet<>();
    for (DatasetSpec other : all) {
      if (other.purpose().equals(Optional.of(Purpose.CALIBRATION))) {
        Set<Object> fitted = new HashSet<>();
        DatasetFiles.of(other, locator).files().forEach(file -> fitted.add(identity(file)));
        Where where = new Where(other.where());
        data.runs().stream()
            .filter(run -> where.mayKeep(run.attributes()))
            .map(RunInfo::files)
            .flatMap(List::stream)
            .filter(file -> fitted.contains(identity(file)))
            .forEach(reused::add);
      }
    }
    return reused.stream().sorted().toList();
  }

  /** The same for all names of one file. */
  static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key == null ? file.toRealPath() : key;
    } catch (IOException unreadable) {
      return file.toAbsolutePath().normalize();
    }
  }
}
