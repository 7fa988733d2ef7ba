package org.simaudit.data.internal.follow;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.data.DataFile;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.internal.read.FileSink;

/** What a format said of a file, or of a portion of it. */
final class Recording extends FileSink {
  /** Where the opening ends in a sequel, and how many lines the file has before the new ones. */
  record Seam(long openingLines, long fileLines) {
    long lineInFile(long line) {
      return line > openingLines ? line - openingLines + fileLines : line;
    }
  }

  private final RecordedNames interest;
  private final Map<String, RecordedRun> runs = new LinkedHashMap<>();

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

  Stream<RecordedSeries> series() {
    return runs.values().stream().flatMap(run -> run.series.values().stream());
  }

  /** Whether all went well up to the last line, and that was not left out, as a footer would be. */
  boolean endsCleanly(long lastLine) {
    return fault.isEmpty()
        && lastSkipped() < lastLine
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
        || !sequel.skippedTheSame(opening)
        || !sequel.foundTheSame(this)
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

  void replay(FileSink sink) throws FormatException {
    copyTo(sink);
    runs.values().forEach(run -> run.replay(sink));
    if (fault.isPresent()) {
      throw fault.get();
    }
  }
}
