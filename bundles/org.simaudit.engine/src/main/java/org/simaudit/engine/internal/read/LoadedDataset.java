package org.simaudit.engine.internal.read;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.engine.AuditedDataset;
import org.simaudit.engine.Note;
import org.simaudit.model.DatasetSpec;

/** A dataset with the series that a plan asked of it. */
final class LoadedDataset {
  enum Shared {
    NOTHING,
    PART,
    ALL
  }

  private final DatasetSpec spec;
  private final DatasetFiles files;
  private final DatasetData data;
  private final List<Note> notes;
  private final Map<Selection, Map<List<String>, SeriesData>> byPlaceholders = new HashMap<>();
  private final Map<LoadedDataset, Shared> sharing = new ConcurrentHashMap<>();

  LoadedDataset(DatasetSpec spec, DatasetFiles files, DatasetData data) {
    this.spec = spec;
    this.files = files;
    this.data = data;
    notes = ReadingNotes.of(spec, data.files());
    data.series()
        .forEach(
            (selection, matches) -> {
              if (!selection.series().placeholders().isEmpty()) {
                Map<List<String>, SeriesData> index = new HashMap<>();
                matches.forEach(series -> index.put(series.placeholders(), series));
                byPlaceholders.put(selection, index);
              }
            });
  }

  DatasetSpec spec() {
    return spec;
  }

  List<Note> notes() {
    return notes;
  }

  DatasetFiles files() {
    return files;
  }

  DatasetData data() {
    return data;
  }

  List<SeriesData> matches(Selection selection) {
    return data.series().getOrDefault(selection, List.of());
  }

  Optional<SeriesData> find(Selection selection, List<String> placeholderValues) {
    if (selection.series().placeholders().isEmpty()) {
      List<SeriesData> found = matches(selection);
      return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }
    return Optional.ofNullable(
        byPlaceholders.getOrDefault(selection, Map.of()).get(placeholderValues));
  }

  List<String> seriesNames() {
    return data.catalog().stream().map(SeriesInfo::name).toList();
  }

  AuditedDataset describe(boolean system, List<Path> reused) {
    return new AuditedDataset(
        spec,
        files.files(),
        data.runs().stream().map(RunInfo::name).toList(),
        system,
        ExperimentalFrame.factors(data.runs()),
        ExperimentalFrame.span(data),
        reused);
  }

  /** How many runs are in both. Pushed runs are in no file, and so in one dataset only. */
  Shared runsSharedWith(LoadedDataset other) {
    return other == this ? Shared.ALL : sharing.computeIfAbsent(other, this::compareRuns);
  }

  private Shared compareRuns(LoadedDataset other) {
    Set<List<Object>> ours = runsInFiles();
    Set<List<Object>> theirs = other.runsInFiles();
    if (Collections.disjoint(ours, theirs)) {
      return Shared.NOTHING;
    }
    return ours.equals(theirs) ? Shared.ALL : Shared.PART;
  }

  private Set<List<Object>> runsInFiles() {
    return data.runs().stream()
        .filter(run -> !run.files().isEmpty())
        .map(run -> List.of(ownName(run), run.files()))
        .collect(Collectors.toSet());
  }

  /** Without the path that tells a run from its namesakes, which only one dataset may have. */
  private static String ownName(RunInfo run) {
    String name = run.name();
    for (int at = name.indexOf(" ("); at >= 0; at = name.indexOf(" (", at + 1)) {
      String path = name.substring(at + 2);
      if (run.files().stream().anyMatch(file -> (file + ")").replace('\\', '/').endsWith(path))) {
        return name.substring(0, at);
      }
    }
    return name;
  }
}
