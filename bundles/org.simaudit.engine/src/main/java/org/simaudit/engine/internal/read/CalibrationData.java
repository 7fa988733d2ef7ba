package org.simaudit.engine.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.engine.Note;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.Role;

/** Warns when a model is judged by the measurements that it was fitted to. */
public final class CalibrationData {
  private CalibrationData() {}

  /** One warning for each such dataset among a node's system sources. */
  public static List<Note> notes(List<SourceRequest> sources, PlanData data) {
    for (SourceRequest source : sources) {
      if (data.of(source).spec().purpose().isPresent()) {
        return Stream.concat(fitted(sources, data).stream(), reused(sources, data)).toList();
      }
    }
    return List.of();
  }

  private static Stream<Note> reused(List<SourceRequest> sources, PlanData data) {
    return sources.stream()
        .filter(source -> !data.reused(source).isEmpty())
        .map(
            source ->
                Note.warning(
                    "reused-data",
                    "The dataset '"
                        + source.dataset()
                        + "' is for validation, but the model was also fitted to "
                        + Names.some(
                            data.reused(source).stream()
                                .map(file -> "'" + file.getFileName() + "'")
                                .toList())
                        + ". Keep the two apart with the datasets' 'files' or 'where'."))
        .distinct();
  }

  private static List<Note> fitted(List<SourceRequest> sources, PlanData data) {
    return sources.stream()
        .filter(source -> source.source().role() == Role.SYSTEM)
        .map(source -> data.of(source).spec())
        .filter(spec -> spec.purpose().equals(Optional.of(DatasetSpec.Purpose.CALIBRATION)))
        .map(DatasetSpec::id)
        .distinct()
        .map(
            id ->
                Note.warning(
                    "calibration-data",
                    "The model was fitted to the dataset '"
                        + id
                        + "', so agreeing with it shows little. Compare it with measurements that were kept apart."))
        .toList();
  }
}
