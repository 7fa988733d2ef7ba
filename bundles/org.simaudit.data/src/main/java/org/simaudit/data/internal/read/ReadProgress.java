package org.simaudit.data.internal.read;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.simaudit.data.internal.files.Source;

/** Tells which share of some files has been read, by their sizes. Threads may share it. */
final class ReadProgress {
  private final DoubleConsumer listener;
  private final Map<Source, Long> left;
  private final long total;
  private long done;

  ReadProgress(List<Source> sources, DoubleConsumer listener) {
    this.listener = listener;
    left = sources.stream().collect(Collectors.toMap(Function.identity(), ReadProgress::weight));
    total = left.values().stream().mapToLong(Long::longValue).sum();
  }

  private static long weight(Source source) {
    try {
      return 1 + Files.size(source.file());
    } catch (IOException reportedByTheRead) {
      return 1;
    }
  }

  /** A file never counts for more than its size, though it may grow or be read twice. */
  synchronized void advance(Source source, long bytes) {
    long step = Math.min(bytes, left.get(source));
    if (step > 0) {
      left.merge(source, -step, Long::sum);
      done += step;
      listener.accept((double) done / total);
    }
  }

  void finish(Source source) {
    advance(source, Long.MAX_VALUE);
  }
}
