package org.simaudit.data.internal.follow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.internal.files.Source;
import org.simaudit.data.internal.query.DataSupply;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.data.internal.read.FileCollector;

/**
 * Answers queries from files that are still being written, as a fresh read of their whole lines
 * would. It remembers the series that were asked for, and reads only what is new.
 */
public final class Follower implements DataSupply {
  /** Formats that are known to read nothing but the file itself, so that its state says it all. */
  private static final Set<String> SELF_CONTAINED =
      Set.of(
          "csv",
          "jsonl",
          "omnetpp",
          "xlsx",
          "sumo",
          "netlogo",
          "modelica-mat",
          "jaamsim",
          "energyplus");

  private record Key(Path file, Source source, String format) {}

  private final DataReader reader;
  private final Map<Key, FollowedFile> tails = new ConcurrentHashMap<>();
  private final Set<Key> used = ConcurrentHashMap.newKeySet();
  private final LongAdder bytesRead = new LongAdder();
  private Poll moment = new Poll();
  private boolean held;

  /** What a further question needs, while it is being answered. */
  private Optional<RetentionLimits> further = Optional.empty();

  public Follower(List<Format> formats) {
    reader =
        new DataReader(
                formats.stream()
                    .map(
                        format ->
                            SELF_CONTAINED.contains(format.id()) ? new Followed(format) : format)
                    .toList())
            .ofGrowingFiles();
  }

  @Override
  public synchronized List<DatasetData> read(List<DatasetQuery> queries, Runnable checkCancelled) {
    moment = held ? moment : new Poll();
    moment.check = checkCancelled;
    used.clear();
    List<DatasetData> answers = reader.read(queries, checkCancelled);
    boolean gone = tails.keySet().retainAll(used);
    // When one file's time turns back, the window does, and needs what others have forgotten.
    return (gone || moment.rewound) && recall() ? reader.read(queries, checkCancelled) : answers;
  }

  @Override
  public synchronized List<DatasetData> readAgain(
      List<DatasetQuery> queries, Runnable checkCancelled) {
    further = Optional.of(new RetentionLimits(queries));
    try {
      return reader.read(queries, checkCancelled);
    } finally {
      further = Optional.empty();
    }
  }

  /** Does work in which all reads see each file as the first one did. */
  public synchronized <T> T atOneMoment(Supplier<T> work) {
    moment = new Poll();
    held = true;
    try {
      return work.get();
    } finally {
      held = false;
    }
  }

  @Override
  public synchronized void keepOnly(List<DatasetQuery> queries) {
    Map<Path, List<Integer>> askers = new HashMap<>();
    for (int i = 0; i < queries.size(); i++) {
      for (Path file : queries.get(i).files()) {
        askers.computeIfAbsent(file, any -> new ArrayList<>()).add(i);
      }
    }
    Map<List<Integer>, RetentionLimits> floors = new HashMap<>();
    tails.forEach(
        (key, tail) ->
            tail.keepOnly(
                floors.computeIfAbsent(
                    askers.getOrDefault(key.file(), List.of()),
                    some -> new RetentionLimits(some.stream().map(queries::get).toList()))));
  }

  /** Takes back {@link #keepOnly}, as for another plan, and tells whether that changes anything. */
  public synchronized boolean recall() {
    boolean forgot = false;
    for (FollowedFile tail : tails.values()) {
      forgot |= tail.recall();
    }
    return forgot;
  }

  /** Whether the last read found more in a followed file than a part of a line. */
  public synchronized boolean foundNews() {
    return moment.news;
  }

  /** Whether the last read followed this file, and so knows whether it has news. */
  public boolean follows(Path file) {
    return used.stream().anyMatch(key -> key.file().equals(file));
  }

  /** The files whose last line has no end yet, and so was left out. */
  public List<Path> waiting() {
    return tails.entrySet().stream()
        .filter(entry -> entry.getValue().waits())
        .map(entry -> entry.getKey().file())
        .distinct()
        .sorted()
        .toList();
  }

  long bytesRead() {
    return bytesRead.sum();
  }

  long pointsHeld() {
    return tails.values().stream().mapToLong(FollowedFile::points).sum();
  }

  private final class Followed implements Format {
    private final Format format;

    Followed(Format format) {
      this.format = format;
    }

    @Override
    public String id() {
      return format.id();
    }

    @Override
    public Fit detect(DataFile file) {
      return format.detect(file);
    }

    @Override
    public void read(DataFile file, DataSink sink) throws IOException {
      FileCollector collector = (FileCollector) sink;
      Key key = new Key(file.path(), collector.source(), id());
      if (further.isEmpty()) {
        used.add(key);
        tails
            .computeIfAbsent(key, any -> new FollowedFile(format, bytesRead))
            .read(file, collector, moment);
      } else if (tails.containsKey(key)) {
        tails.get(key).readAgain(file, collector, further.get());
      } else {
        format.read(file, sink);
      }
    }
  }
}
