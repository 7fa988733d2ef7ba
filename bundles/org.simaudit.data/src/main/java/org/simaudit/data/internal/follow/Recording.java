package org.simaudit.data.internal.follow;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.internal.format.table.TableSink;

/** What a format said of a file, or of a portion of it. */
final class Recording implements TableSink {
  /** Where the opening ends in a sequel, and how many lines the file has before the new ones. */
  record Seam(long openingLines, long fileLines) {
    long lineInFile(long line) {
      return line > openingLines ? line - openingLines + fileLines : line;
    }
  }

  private record Skipped(long firstLine, long count) {}

  private final RecordedNames interest;
  private final Map<String, RecordedRun> runs = new LinkedHashMap<>();
  private final Map<String, String> detected = new LinkedHashMap<>();
  private final Map<String, Skipped> skipped = new LinkedHashMap<>();
  private Facts facts = Facts.NONE;
  private long lastSkipped;
  private Optional<FormatException> fault = Optional.empty();

  private Recording(RecordedNames interest) {
    this.interest = interest;
  }

  static Recording of(Format format, DataFile file, RecordedNames interest) throws IOException {
    Recording recording = new Recording(interest);
    try {
      format.read(file, recording);
    } catch (FormatException e) {
      recording.fault = Optional.of(e);
    }
    return recording;
  }

  @Override
  public RunSink run(String name) {
    return runs.computeIfAbsent(name, key -> new RecordedRun(name, false, interest::inSeries));
  }

  @Override
  public RunSink sharedRun(String id) {
    return runs.computeIfAbsent(id, key -> new RecordedRun(id, true, interest::inSeries));
  }

  @Override
  public boolean wantsAttribute(String name) {
    return interest.inAttribute(name);
  }

  @Override
  public void skipped(long line, String kind) {
    lastSkipped = Math.max(lastSkipped, line);
    skipped.merge(
        kind, new Skipped(line, 1), (old, one) -> new Skipped(old.firstLine, old.count + 1));
  }

  @Override
  public void detected(String option, String value) {
    detected.put(option, value);
  }

  @Override
  public void found(Facts shown) {
    facts = shown;
  }

  Stream<RecordedSeries> series() {
    return runs.values().stream().flatMap(run -> run.series.values().stream());
  }

  /** Whether all went well up to the last line, and that was not left out, as a footer would be. */
  boolean endsCleanly(long lastLine) {
    return fault.isEmpty()
        && lastSkipped < lastLine
        && series().noneMatch(RecordedSeries::isFaulty);
  }

  /**
   * Adds what the sequel has beyond the opening.
   *
   * @param wide whether each series is a column, which then needs a cell in every row
   * @return false if the new lines may bear on the earlier ones, which spoils this recording
   */
  boolean append(Recording sequel, Recording opening, Seam seam, boolean wide) {
    if (sequel.fault.isPresent()
        || !sequel.skipped.equals(opening.skipped)
        || !sequel.detected.equals(detected)
        || !sequel.facts.equals(facts)
        || (wide ? !(hasColumnsOf(sequel) && hasColumnsOf(opening)) : sequel.countsRows())) {
      return false;
    }
    for (Map.Entry<String, RecordedRun> entry : sequel.runs.entrySet()) {
      RecordedRun next = entry.getValue();
      RecordedRun whole = runs.computeIfAbsent(entry.getKey(), key -> next.declared());
      if (!whole.append(next, opening.runs.getOrDefault(entry.getKey(), next.declared()), seam)) {
        return false;
      }
    }
    return true;
  }

  double reached() {
    return runs.values().stream()
        .mapToDouble(RecordedRun::reached)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private boolean countsRows() {
    return runs.values().stream().anyMatch(RecordedRun::countsRows);
  }

  private boolean hasColumnsOf(Recording other) {
    return columns().equals(other.columns());
  }

  private List<RecordedRun.Key> columns() {
    return runs.values().stream().findFirst().map(RecordedRun::keys).orElse(List.of());
  }

  void replay(DataSink sink) throws FormatException {
    detected.forEach(sink::detected);
    facts.tell(sink);
    skipped.forEach(
        (kind, rows) -> {
          for (long i = 0; i < rows.count; i++) {
            sink.skipped(rows.firstLine, kind);
          }
        });
    runs.values().forEach(run -> run.replay(sink));
    if (fault.isPresent()) {
      throw fault.get();
    }
  }
}
