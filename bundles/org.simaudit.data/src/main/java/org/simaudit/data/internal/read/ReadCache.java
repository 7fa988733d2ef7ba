package org.simaudit.data.internal.read;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.simaudit.data.Format;
import org.simaudit.data.internal.files.Source;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.Where;

/**
 * Keeps what files gave, for as long as they are unchanged and there is room. Only the very same
 * demand is answered, so a result never depends on what was audited before. Threads may share it.
 */
final class ReadCache {
  /** Any other format might read side files that nobody knows of. */
  private static final Set<String> KNOWN_FORMATS =
      DataReader.builtInFormats().stream().map(Format::id).collect(Collectors.toSet());

  /** These can pass without a change to the file. */
  private static final Set<String> PASSING_FAULTS =
      Set.of("missing-file", "unreadable-file", "reader-failed", "bad-parameter-map");

  record Key(
      Source source, Set<Selection> selections, Set<Where> filters, Optional<Set<String>> runs) {}

  /** A file as it is now, with its data if they are at hand. */
  record Lookup(Key key, FileVersion version, Optional<FileData> data) {}

  /** The data are held softly, so that the cache is never why an audit runs out of memory. */
  private record Entry(FileVersion version, SoftReference<FileData> data, long bytes) {}

  private final long maxBytes;
  private final Map<Key, Entry> leastRecentFirst = new LinkedHashMap<>();
  private long bytes;

  ReadCache(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  Lookup lookUp(Source source, Demand demand, Runnable checkCancelled) {
    Key key = new Key(source, demand.selections().all(), demand.filters(), demand.runs());
    Optional<Entry> known = get(key);
    if (known.isEmpty()) {
      return new Lookup(key, FileVersion.of(source.file(), checkCancelled), Optional.empty());
    }
    Entry entry = known.get();
    FileVersion now = entry.version().again(checkCancelled);
    Optional<FileData> data =
        Optional.ofNullable(entry.data().get()).filter(kept -> now.hasContentOf(entry.version()));
    if (data.isPresent()) {
      put(key, new Entry(now, entry.data(), entry.bytes()));
    } else {
      remove(key);
    }
    return new Lookup(key, now, data);
  }

  /** Reads a file that was not at hand, and keeps its data unless it changed meanwhile. */
  FileData fill(Lookup miss, Supplier<FileData> read, Runnable checkCancelled) {
    miss.version().parts().forEach(part -> part.awaitTick(checkCancelled));
    FileData data = read.get();
    long size = HeapEstimate.of(data) + HeapEstimate.OBJECT * miss.key().selections().size();
    if (size <= maxBytes && isRepeatable(data)) {
      FileVersion after = miss.version().again(checkCancelled);
      if (after.hasContentOf(miss.version())) {
        put(miss.key(), new Entry(after, new SoftReference<>(data), size));
      }
    }
    return data;
  }

  private static boolean isRepeatable(FileData data) {
    return !data.info().changed()
        && KNOWN_FORMATS.contains(data.info().format())
        && data.problems().stream().noneMatch(problem -> PASSING_FAULTS.contains(problem.code()));
  }

  synchronized void clear() {
    leastRecentFirst.clear();
    bytes = 0;
  }

  private synchronized Optional<Entry> get(Key key) {
    return Optional.ofNullable(leastRecentFirst.get(key));
  }

  private synchronized void remove(Key key) {
    Entry old = leastRecentFirst.remove(key);
    bytes -= old == null ? 0 : old.bytes();
  }

  private synchronized void put(Key key, Entry entry) {
    remove(key);
    leastRecentFirst.put(key, entry);
    bytes += entry.bytes();
    for (Iterator<Entry> oldest = leastRecentFirst.values().iterator(); bytes > maxBytes; ) {
      bytes -= oldest.next().bytes();
      oldest.remove();
    }
  }
}
