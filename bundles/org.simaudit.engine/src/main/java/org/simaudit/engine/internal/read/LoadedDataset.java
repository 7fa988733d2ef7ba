package org.simaudit.engine.internal.read;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.engine.AuditedDataset;
import org.simaudit.engine.Note;
import org.simaudit.model.DatasetSpec;

/** A dataset with the series that a plan asked of it. */
public final class LoadedDataset {
  /** How many runs two datasets have in common. */
  public enum Shared {
    NOTHING,
    PART,
    ALL
  }

  private final DatasetSpec spec;
  private final DatasetFiles files;
  private final DatasetData data;
  private final List<Note> notes;
  private final List<Path> reused;
  private final List<Path> changed;
  private final List<String> labelColumns;
  private final Optional<ZoneOffset> offset;
  private final Map<Selection, Map<List<String>, SeriesData>> byPlaceholders = new HashMap<>();
  private final Map<LoadedDataset, Shared> sharing = new ConcurrentHashMap<>();

  LoadedDataset(DatasetSpec spec, DatasetFiles files, DatasetData data, List<Path> reused) {
    this.spec = spec;
    this.files = files;
    this.data = data;
    this.reused = reused;
    notes = ReadingNotes.of(spec, data.files());
    changed = data.files().stream().filter(FileInfo::changed).map(FileInfo::file).toList();
    labelColumns =
        data.files().stream().flatMap(file -> file.labelColumns().stream()).distinct().toList();
    offset = data.files().stream().flatMap(file -> file.offset().stream()).findFirst();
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

  public DatasetSpec spec() {
    return spec;
  }

  /** What was left out or assumed in reading it. */
  public List<Note> notes() {
    return notes;
  }

  public DatasetFiles files() {
    return files;
  }

  /** The files of a validation dataset that also calibrate the model. */
  public List<Path> reused() {
    return reused;
  }

  /** The files that changed while they were read. */
  public List<Path> changed() {
    return changed;
  }

  /** The columns that may name its rows. */
  public List<String> labelColumns() {
    return labelColumns;
  }

  /** The first offset from UTC that its dates state. */
  public Optional<ZoneOffset> offset() {
    return offset;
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

  public List<RunInfo> runs() {
    return data.runs();
  }

  public List<String> seriesNames() {
    return data.catalog().stream().map(SeriesInfo::name).toList();
  }

  AuditedDataset describe(boolean system) {
    return new AuditedDataset(
        spec,
        files.files(),
        data.runs().stream().map(RunInfo::name).toList(),
        system,
        ExperimentalFrame.factors(data.runs()),
        ExperimentalFrame.span(data),
        reused);
  }

  /** Links count as their targets. Pushed runs are in no file, and so in one dataset only. */
  public Shared runsSharedWith(LoadedDataset other) {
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

  /** The only run of a file is named after it, and so has another name behind a link. */
  private Set<List<Object>> runsInFiles() {
    Map<Path, Long> runsOfFile =
        Stream.concat(data.runs().stream(), data.excludedRuns().stream())
            .flatMap(run -> run.files().stream())
            .collect(Collectors.groupingBy(file -> file, Collectors.counting()));
    Map<Path, Object> identities = new HashMap<>();
    return data.runs().stream()
        .filter(run -> !run.files().isEmpty())
        .map(
            run ->
                List.<Object>of(
                    runsOfFile.get(run.files().get(0)) == 1 ? "" : run.ownName(),
                    spec.options().getOrDefault("sheet", ""),
                    run.files().stream()
                        .map(file -> identities.computeIfAbsent(file, ReusedFiles::identity))
                        .toList()))
        .collect(Collectors.toSet());
  }
}
