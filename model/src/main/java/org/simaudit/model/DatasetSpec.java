package org.simaudit.model;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A list of runs, held in files.
 *
 * @param files globs relative to the plan, with {@code ;} between them
 * @param where the attributes that a run must have to be kept
 * @param options how to read the files: the attributes {@code run}, {@code time}, {@code format},
 *     {@code encoding} and so on that the plan sets, by their names in the plan
 */
public record DatasetSpec(
    String id,
    String files,
    Map<String, String> where,
    Optional<Purpose> purpose,
    Map<String, String> options,
    Position position) {

  /** Whether the model was fitted to the data, or the data were kept apart to test it. */
  public enum Purpose {
    CALIBRATION,
    VALIDATION
  }

  public DatasetSpec {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(files, "files");
    Objects.requireNonNull(purpose, "purpose");
    Objects.requireNonNull(position, "position");
    where = Map.copyOf(where);
    options = Map.copyOf(options);
  }

  /** A dataset of these files, with no options. */
  public static DatasetSpec of(String id, String files) {
    return new DatasetSpec(id, files, Map.of(), Optional.empty(), Map.of(), Position.NONE);
  }

  /** A dataset with no files, for observations that a program pushes. */
  public static DatasetSpec of(String id) {
    return of(id, "");
  }
}
