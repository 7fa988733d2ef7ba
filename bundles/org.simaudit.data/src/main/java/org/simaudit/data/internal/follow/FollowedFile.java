package org.simaudit.data.internal.follow;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.simaudit.data.DataFile;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.files.PartialFile;
import org.simaudit.data.internal.read.FileCollector;

/** One file that is followed, in one format. */
final class FollowedFile {
  private static final Set<String> OF_LINES = Set.of("csv", "jsonl", "omnetpp");

  /** A JSON array, or lines that end in a carriage return alone. */
  private static final Pattern NOT_OF_LINES =
      Pattern.compile("\\A\\s*+\\[\\s*+\\{|\\A[^\\n]*\\r[^\\n]");

  private static final int GZIP_START = 0x1f;
  private static final long LARGE = 1 << 20;

  private final Format format;
  private final LongAdder bytesRead;
  private final RecordedNames interest = new RecordedNames();
  private Optional<LineCursor> progress = Optional.empty();
  private Optional<Recording> recording = Optional.empty();
  private FileState state = FileState.UNSEEN;
  private Poll seenAt = new Poll();

  FollowedFile(Format format, LongAdder bytesRead) {
    this.format = format;
    this.bytesRead = bytesRead;
  }

  /** Catches up with the file, once for each moment, and gives the sink all of it. */
  synchronized void read(DataFile file, FileCollector sink, Poll moment) throws IOException {
    boolean anew = interest.widen(sink) || recording.isEmpty();
    if (anew || seenAt != moment) {
      seenAt = moment;
      FileState now = FileState.of(file.path());
      if (anew || state.tooFresh() || !now.stamp().equals(state.stamp())) {
        update(file, now, anew);
      }
    }
    give(file, sink, true);
  }

  /** Gives the sink the lines of the last read once more, and changes nothing. */
  synchronized void readAgain(DataFile file, FileCollector sink, RetentionLimits floors)
      throws IOException {
    give(file, sink, recording.isPresent() && interest.covers(sink) && !forgotTooMuch(floors));
  }

  private void give(DataFile file, FileCollector sink, boolean recorded) throws IOException {
    if (recorded && !sink.wantsLabels() && series().allMatch(RecordedSeries::isReplayable)) {
      recording.orElseThrow().replay(sink);
    } else {
      readDirectly(file, sink);
    }
  }

  private boolean forgotTooMuch(RetentionLimits floors) {
    return series().anyMatch(one -> floors.of(one.info.name()) < one.floor());
  }

  private void update(DataFile file, FileState now, boolean anew) throws IOException {
    Optional<LineCursor> earlier = progress;
    long end = earlier.map(LineCursor::end).orElse(-1L);
    double reached = recording.map(Recording::reached).orElse(Double.NEGATIVE_INFINITY);
    boolean stamped = !now.stamp().equals(state.stamp());
    // Whatever fails from here on leaves nothing that could be taken for the file.
    progress = Optional.empty();
    recording = Optional.empty();
    boolean continued = false;
    try (OpenFile open = new OpenFile(file.path(), seenAt.check, bytesRead)) {
      if (isOfLines(file, open)) {
        continued = earlier.isPresent() && isContinued(earlier.get(), open, now);
        progress =
            Optional.of(catchUp(continued && !anew ? earlier : Optional.empty(), file, open, now));
      }
      recording =
          Optional.of(
              progress.isPresent()
                  ? progress.get().recording()
                  : Recording.of(format, file, interest));
    } finally {
      boolean rewritten = earlier.isPresent() && !continued;
      boolean halfLine =
          continued
              && now.size() > state.size()
              && progress.filter(known -> known.end() == end).isPresent();
      seenAt.note(
          rewritten || (stamped && !halfLine),
          rewritten
              || recording.map(Recording::reached).orElse(Double.NEGATIVE_INFINITY) < reached);
      state = now;
    }
  }

  /** Forgets what lies before each series' floor. */
  synchronized void keepOnly(RetentionLimits floors) {
    if (forgotTooMuch(floors)) {
      recall();
    }
    series().forEach(one -> one.forgetBefore(floors.of(one.info.name())));
  }

  /** Has the file read again if anything of it was forgotten, and tells whether it was. */
  synchronized boolean recall() {
    boolean forgot = series().anyMatch(one -> one.floor() > Double.NEGATIVE_INFINITY);
    if (forgot) {
      progress = Optional.empty();
      recording = Optional.empty();
    }
    return forgot;
  }

  private Stream<RecordedSeries> series() {
    return recording.stream().flatMap(Recording::series);
  }

  private boolean isOfLines(DataFile file, OpenFile open) throws IOException {
    for (int i = 0; i < Math.min(file.head().remaining(), 8); i++) {
      if (file.head().get(i) == 0) {
        return false;
      }
    }
    return OF_LINES.contains(format.id())
        && !NOT_OF_LINES.matcher(file.headText()).find()
        && open.bytes(0, 1)[0] != GZIP_START;
  }

  private LineCursor catchUp(
      Optional<LineCursor> earlier, DataFile file, OpenFile open, FileState now)
      throws IOException {
    if (earlier.isPresent()) {
      LineCursor known = earlier.get();
      long to = open.lastLineEnd(known.end(), now.size());
      if (to == known.end() || known.readOn(file, open, to)) {
        return known;
      }
    }
    long to = open.lastLineEnd(0, now.size());
    if (new PartialFile(file, () -> open.stream(0, to), file.head().remaining())
        .headText()
        .isBlank()) {
      throw new FormatException(
          1, "empty-file", "The file has no whole line yet. Wait for it, or end its line.");
    }
    return new LineCursor(format, interest, file, open, to);
  }

  /** A file that was written to and has not grown may have been changed anywhere. */
  private boolean isContinued(LineCursor known, OpenFile open, FileState now) throws IOException {
    // An unchanged stamp is in doubt for one fine tick, which is too short to rewrite a large file.
    boolean trusted =
        now.size() > state.size()
            || (now.size() > LARGE
                && now.stamp().filter(one -> !one.isCoarse()).equals(state.stamp()));
    return now.identity().equals(state.identity())
        && now.size() >= known.end()
        && (trusted ? known.looksTheSame(open) : known.isTheSame(open));
  }

  private void readDirectly(DataFile file, FileCollector sink) throws IOException {
    if (progress.isEmpty()) {
      format.read(file, sink);
      return;
    }
    long end = progress.get().end();
    try (OpenFile open = new OpenFile(file.path(), seenAt.check, bytesRead)) {
      format.read(new PartialFile(file, () -> open.stream(0, end), file.head().remaining()), sink);
    }
  }

  /** Whether the file ends within a line, which was left for later. */
  synchronized boolean waits() {
    return progress.filter(known -> known.end() < state.size()).isPresent();
  }

  synchronized long points() {
    return series().mapToLong(RecordedSeries::count).sum();
  }
}
