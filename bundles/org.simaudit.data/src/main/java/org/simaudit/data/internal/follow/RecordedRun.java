package org.simaudit.data.internal.follow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.simaudit.data.Axis;
import org.simaudit.data.DataSink;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;

/** What a format said of one run. */
final class RecordedRun implements RunSink {
  /** Tells apart the series that share a name. */
  record Key(String name, int occurrence) {}

  final Map<Key, RecordedSeries> series = new LinkedHashMap<>();
  private final String name;
  private final boolean shared;
  private final Predicate<String> wanted;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private double reached = Double.NEGATIVE_INFINITY;
  private double end = Double.NaN;

  RecordedRun(String name, boolean shared, Predicate<String> wanted) {
    this.name = name;
    this.shared = shared;
    this.wanted = wanted;
  }

  @Override
  public void attribute(String key, String value) {
    attributes.putIfAbsent(key, value);
  }

  @Override
  public SeriesSink series(SeriesInfo info, long line) {
    Key key = new Key(info.name(), 0);
    while (series.containsKey(key)) {
      key = new Key(info.name(), key.occurrence + 1);
    }
    RecordedSeries recorded = new RecordedSeries(info, line, wanted.test(info.name()));
    series.put(key, recorded);
    return recorded;
  }

  @Override
  public void reached(double axis) {
    reached = Math.max(reached, axis);
  }

  @Override
  public void endedAt(double axis) {
    end = axis;
  }

  /** The same run, before its first series. */
  RecordedRun declared() {
    RecordedRun empty = new RecordedRun(name, shared, wanted);
    empty.attributes.putAll(attributes);
    return empty;
  }

  List<Key> keys() {
    return List.copyOf(series.keySet());
  }

  boolean countsRows() {
    return series.values().stream().anyMatch(one -> one.info.axis().kind() == Axis.Kind.ROW);
  }

  /**
   * Adds what the sequel has beyond the opening.
   *
   * @return false if that is more than points and new series, which leaves this run half done
   */
  boolean append(RecordedRun sequel, RecordedRun opening, Recording.Seam seam) {
    if (!attributes.equals(sequel.attributes)) {
      return false;
    }
    double shift = !shared && sequel.countsRows() ? rows() - opening.rows() : 0;
    for (Map.Entry<Key, RecordedSeries> entry : sequel.series.entrySet()) {
      RecordedSeries next = entry.getValue();
      RecordedSeries empty = next.declaredAt(seam.lineInFile(next.line()));
      RecordedSeries whole = series.computeIfAbsent(entry.getKey(), key -> empty);
      RecordedSeries first = opening.series.getOrDefault(entry.getKey(), next.declaredAt(0));
      if (!whole.takes(next, first)) {
        return false;
      }
      whole.append(next, first, shift);
    }
    reached(sequel.reached + shift);
    end = sequel.end;
    return true;
  }

  double reached() {
    return reached;
  }

  private double rows() {
    return Math.max(0, reached);
  }

  void replay(DataSink sink) {
    RunSink run = shared ? sink.sharedRun(name) : sink.run(name);
    attributes.forEach(run::attribute);
    // As in a table, all are declared first, so that no operand goes by before it is asked for.
    Map<RecordedSeries, SeriesSink> sinks = new LinkedHashMap<>();
    series.values().forEach(one -> sinks.put(one, one.declareIn(run)));
    sinks.forEach(RecordedSeries::replay);
    run.reached(reached);
    if (!Double.isNaN(end)) {
      run.endedAt(end);
    }
  }
}
