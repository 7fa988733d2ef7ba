package org.simaudit.data.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.simaudit.data.Format;
import org.simaudit.data.internal.extension.ContributedFormat;
import org.simaudit.data.internal.files.Source;
import org.simaudit.data.internal.format.energyplus.EnergyPlusFormat;
import org.simaudit.data.internal.format.jaamsim.JaamSimFormat;
import org.simaudit.data.internal.format.jsonl.JsonLinesFormat;
import org.simaudit.data.internal.format.modelica.MatFormat;
import org.simaudit.data.internal.format.netlogo.BehaviorSpaceFormat;
import org.simaudit.data.internal.format.omnetpp.OmnetppCsvFormat;
import org.simaudit.data.internal.format.omnetpp.OmnetppFormat;
import org.simaudit.data.internal.format.repast.RepastFormat;
import org.simaudit.data.internal.format.sumo.SumoFormat;
import org.simaudit.data.internal.format.table.DelimitedFormat;
import org.simaudit.data.internal.format.xlsx.XlsxFormat;
import org.simaudit.data.internal.query.DataSupply;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;

/** Answers queries from data files. Threads may share it. */
public final class DataReader implements DataSupply {
  private final Formats formats;
  private final int threads;
  private final Optional<ReadCache> cache;

  /** A reader of these formats. Of two that fit a file equally well, the earlier reads it. */
  public DataReader(List<Format> formats) {
    this(formats, Runtime.getRuntime().availableProcessors());
  }

  DataReader(List<Format> formats, int threads) {
    this(new Formats(formats, false), threads, Optional.empty());
  }

  private DataReader(Formats formats, int threads, Optional<ReadCache> cache) {
    this.formats = formats;
    this.threads = threads;
    this.cache = cache;
  }

  /** A reader that keeps up to so many bytes of what it read, while the files are unchanged. */
  public DataReader withCache(long maxBytes) {
    if (maxBytes < 0) {
      throw new IllegalArgumentException("A cache cannot hold " + maxBytes + " bytes.");
    }
    return new DataReader(formats, threads, Optional.of(new ReadCache(maxBytes)));
  }

  /** A reader of files that are still being written, in which growth is no change. */
  public DataReader ofGrowingFiles() {
    return new DataReader(new Formats(formats.all(), true), threads, cache);
  }

  /** Forgets what was read. */
  public void clearCache() {
    cache.ifPresent(ReadCache::clear);
  }

  /** A reader of the built-in and the installed formats. */
  public static DataReader standard() {
    return new DataReader(standardFormats());
  }

  /** The built-in formats, and then those of the installed extensions. */
  public static List<Format> standardFormats() {
    return ContributedFormat.addTo(builtInFormats());
  }

  static List<Format> builtInFormats() {
    return List.of(
        new OmnetppFormat(),
        new OmnetppCsvFormat(),
        new MatFormat(),
        new BehaviorSpaceFormat(),
        new SumoFormat(),
        new EnergyPlusFormat(),
        new JaamSimFormat(),
        new RepastFormat(),
        new XlsxFormat(),
        new JsonLinesFormat(),
        new DelimitedFormat());
  }

  @Override
  public List<DatasetData> read(List<DatasetQuery> queries, Runnable checkCancelled) {
    return read(queries, checkCancelled, share -> {});
  }

  /** This reader, telling the listener which share of the bytes to be read is done. */
  public DataSupply reportingTo(DoubleConsumer listener) {
    return new DataSupply() {
      @Override
      public List<DatasetData> read(List<DatasetQuery> queries, Runnable checkCancelled) {
        return DataReader.this.read(queries, checkCancelled, listener);
      }

      @Override
      public List<DatasetData> readAgain(List<DatasetQuery> queries, Runnable checkCancelled) {
        return DataReader.this.read(queries, checkCancelled);
      }
    };
  }

  private List<DatasetData> read(
      List<DatasetQuery> queries, Runnable checkCancelled, DoubleConsumer listener) {
    Map<Source, FileData> files = readAll(Demand.of(queries), checkCancelled, listener);
    SecondRead second = new SecondRead();
    List<DatasetAssembly> answers = new ArrayList<>();
    for (DatasetQuery query : queries) {
      checkCancelled.run();
      answers.add(
          new DatasetAssembly(query, Source.of(query).stream().map(files::get).toList(), second));
    }
    second.deliver(readAll(second.demands(), checkCancelled, share -> {}).values());
    return answers.stream().map(DatasetAssembly::toData).toList();
  }

  /** The formats that it reads. */
  public List<Format> formats() {
    return formats.all();
  }

  /** For each option with a bad value, the message. */
  public Map<String, String> check(Map<String, String> options) {
    return formats.check(options);
  }

  private Map<Source, FileData> readAll(
      Map<Source, Demand> demands, Runnable checkCancelled, DoubleConsumer listener) {
    List<Source> sources = List.copyOf(demands.keySet());
    if (cache.isEmpty()) {
      return Parallel.map(sources, threads, checkCancelled, reading(sources, demands, listener));
    }
    // All are looked up first, or data too large for the cache would push out their own rest.
    Map<Source, ReadCache.Lookup> found =
        Parallel.map(
            sources,
            threads,
            checkCancelled,
            (source, check) -> cache.get().lookUp(source, demands.get(source), check));
    Map<Source, FileData> files = new HashMap<>();
    found.forEach((source, lookup) -> lookup.data().ifPresent(data -> files.put(source, data)));
    List<Source> missed = sources.stream().filter(source -> !files.containsKey(source)).toList();
    BiFunction<Source, Runnable, FileData> read = reading(missed, demands, listener);
    files.putAll(
        Parallel.map(
            missed,
            threads,
            checkCancelled,
            (source, check) ->
                cache.get().fill(found.get(source), () -> read.apply(source, check), check)));
    return files;
  }

  private BiFunction<Source, Runnable, FileData> reading(
      List<Source> sources, Map<Source, Demand> demands, DoubleConsumer listener) {
    ReadProgress progress = new ReadProgress(sources, listener);
    return (source, check) -> {
      FileData data =
          formats.read(
              source, demands.get(source), check, bytes -> progress.advance(source, bytes));
      progress.finish(source);
      return data;
    };
  }
}
