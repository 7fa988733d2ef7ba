package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.transform.Key;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.technique.UndecidedException;

/** The run attributes and columns of one source, by which its rows are joined and grouped. */
public final class Identifiers {
  /** A column in the rows of one trace. */
  public record Column(Points cells, int size, IntUnaryOperator rows) {
    /** The rows of a column that lie at a trace's places, from a row on. */
    public static Optional<Column> of(Points cells, double[] places, int first) {
      if (first == 0 && Arrays.equals(cells.axis(), places)) {
        return Optional.of(new Column(cells, places.length, IntUnaryOperator.identity()));
      }
      int[] rows = new int[places.length];
      int row = first;
      for (int i = 0; i < rows.length; i++, row++) {
        while (row < cells.axis().length && cells.axis()[row] != places[i]) {
          row++;
        }
        if (row >= cells.axis().length) {
          return Optional.empty();
        }
        rows[i] = row;
      }
      return Optional.of(new Column(cells, rows.length, i -> rows[i]));
    }

    public String text(int row) {
      return cells.labels().get(rows.applyAsInt(row));
    }
  }

  private final FoundSeries found;
  private final Map<String, RunInfo> runs;
  private final Set<String> attributes = new HashSet<>();
  private final Function<String, Optional<SeriesData>> columns;

  /** Takes each run by its name, and a way to read a column. */
  Identifiers(
      FoundSeries found,
      Map<String, RunInfo> runs,
      Function<String, Optional<SeriesData>> columns) {
    this.found = found;
    this.runs = runs;
    this.columns = columns;
    runs.values().forEach(run -> attributes.addAll(run.attributes().keySet()));
  }

  FoundSeries found() {
    return found;
  }

  boolean isAttribute(String name) {
    return attributes.contains(name);
  }

  boolean has(String name) {
    return isAttribute(name) || columns.apply(name).isPresent();
  }

  /** What might have been meant by a name that it lacks. */
  List<String> names() {
    return Stream.of(attributes, found.dataset().labelColumns(), found.dataset().seriesNames())
        .flatMap(Collection::stream)
        .distinct()
        .toList();
  }

  /** The key of a series' runs, or that of its rows if any name is a column. */
  Key key(SeriesData series, List<String> names, boolean shared) {
    Map<String, String> ofRuns = new HashMap<>();
    if (names.stream().allMatch(this::isAttribute)) {
      series
          .traces()
          .forEach(
              run ->
                  ofRuns.put(
                      run.wholeRun(), join(names.size(), part -> attribute(run, names.get(part)))));
    }
    return new Key(names, ofRuns, shared);
  }

  /** The series with the key of each row on its points. */
  SeriesData withRowKeys(SeriesData series, List<String> names) {
    Cursor cursor = new Cursor(names);
    List<Trace> keyed = new ArrayList<>();
    for (Trace run : series.traces()) {
      List<Optional<Column>> parts = cursor.columnsOf(run);
      List<String> fixed = names.stream().map(name -> attribute(run, name)).toList();
      Column first = parts.stream().flatMap(Optional::stream).findFirst().orElseThrow();
      RowKeys keys =
          new RowKeys(
              first.size(),
              row ->
                  join(
                      parts.size(),
                      part ->
                          parts.get(part).isPresent()
                              ? parts.get(part).get().text(row)
                              : fixed.get(part)),
              row -> first.cells().line(first.rows().applyAsInt(row)),
              runs.get(run.wholeRun()).files().stream().findFirst());
      keyed.add(keys.attachTo(run));
    }
    return series.withTraces(keyed);
  }

  /**
   * The part of a series for each combination of values, as they are written.
   *
   * @param keepsEmpty whether a run without a group's rows still belongs to it, as for a count
   */
  Map<List<String>, SeriesData> split(SeriesData series, List<String> names, boolean keepsEmpty) {
    Cursor cursor = new Cursor(names);
    Map<List<String>, Map<Integer, Trace>> groups = new LinkedHashMap<>();
    boolean ofRows = !names.stream().allMatch(this::isAttribute);
    for (int place = 0; place < series.traces().size(); place++) {
      Trace run = series.traces().get(place);
      Map<List<String>, Trace> parts =
          ofRows ? split(run, names, cursor.columnsOf(run)) : Map.of(attributes(run, names), run);
      for (Map.Entry<List<String>, Trace> part : parts.entrySet()) {
        groups.computeIfAbsent(part.getKey(), any -> new TreeMap<>()).put(place, part.getValue());
      }
    }
    Map<List<String>, SeriesData> split = new LinkedHashMap<>();
    groups.forEach(
        (values, parts) -> {
          for (int place = 0; ofRows && keepsEmpty && place < series.traces().size(); place++) {
            Trace run = series.traces().get(place);
            if (belongs(run, names, values)) {
              parts.computeIfAbsent(place, any -> run.withPoints(new double[0], new double[0]));
            }
          }
          List<Trace> partial =
              series.partialPeriods().stream()
                  .filter(run -> !ofRows && belongs(run, names, values))
                  .toList();
          split.put(
              values,
              new SeriesData(
                  series.name(),
                  series.placeholders(),
                  List.copyOf(parts.values()),
                  List.of(),
                  List.of(),
                  List.of(),
                  partial,
                  series.notes()));
        });
    return split;
  }

  private Map<List<String>, Trace> split(
      Trace run, List<String> names, List<Optional<Column>> parts) {
    List<Column> cells = parts.stream().flatMap(Optional::stream).toList();
    int[] codes = new int[cells.get(0).size()];
    int count = 0;
    for (Column column : cells) {
      Map<Long, Integer> seen = new HashMap<>();
      for (int row = 0; row < codes.length; row++) {
        long both =
            (long) codes[row] * Integer.MAX_VALUE
                + (long) column.cells().values()[column.rows().applyAsInt(row)];
        codes[row] = seen.computeIfAbsent(both, any -> seen.size());
      }
      count = seen.size();
      GroupList.requireFew(count);
    }
    IntStream.Builder[] rows =
        Stream.generate(IntStream::builder).limit(count).toArray(IntStream.Builder[]::new);
    IntStream.range(0, codes.length).forEach(row -> rows[codes[row]].add(row));
    Map<List<String>, Trace> split = new LinkedHashMap<>();
    for (IntStream.Builder group : rows) {
      int[] kept = group.build().toArray();
      List<String> values =
          IntStream.range(0, names.size())
              .mapToObj(
                  part ->
                      parts
                          .get(part)
                          .map(column -> column.text(kept[0]))
                          .orElseGet(() -> attribute(run, names.get(part))))
              .toList();
      split.put(values, RowKeys.keep(run, kept));
    }
    return split;
  }

  private boolean belongs(Trace run, List<String> names, List<String> values) {
    return IntStream.range(0, names.size())
        .allMatch(
            i -> !isAttribute(names.get(i)) || attribute(run, names.get(i)).equals(values.get(i)));
  }

  private List<String> attributes(Trace run, List<String> names) {
    return names.stream().map(name -> attribute(run, name)).toList();
  }

  private String attribute(Trace run, String name) {
    return runs.get(run.wholeRun()).attributes().getOrDefault(name, "").strip();
  }

  private static String join(int parts, IntFunction<String> part) {
    String key = "";
    for (int i = 0; i < parts; i++) {
      String text = RowKeys.plain(part.apply(i));
      if (text.isEmpty()) {
        return text;
      }
      key = i == 0 ? text : key + RowKeys.SEPARATOR + text;
    }
    return key;
  }

  /** Walks the columns along the traces of a series, whose periods follow each other in a run. */
  private final class Cursor {
    private final List<String> names;
    private final Map<String, Map<String, Points>> cells = new HashMap<>();
    private final Map<List<String>, Integer> next = new HashMap<>();

    Cursor(List<String> names) {
      this.names = names;
    }

    /** Empty for each name that is a run attribute. */
    List<Optional<Column>> columnsOf(Trace run) {
      return names.stream()
          .map(
              name -> isAttribute(name) ? Optional.<Column>empty() : Optional.of(column(run, name)))
          .toList();
    }

    private Column column(Trace run, String name) {
      Map<String, Points> ofRuns = cells.computeIfAbsent(name, this::read);
      List<String> place = List.of(name, run.wholeRun());
      Column column =
          run.points()
              .flatMap(
                  own ->
                      Optional.ofNullable(ofRuns.get(run.wholeRun()))
                          .flatMap(all -> Column.of(all, own.axis(), next.getOrDefault(place, 0))))
              .orElseThrow(
                  () ->
                      new UndecidedException(
                          "unpaired",
                          "the column '%s' is not in the same rows as '%s' in run %s. Record them in one table, in the order of its axis."
                              .formatted(name, found.series().name(), run.wholeRun())));
      if (column.size() > 0) {
        next.put(place, column.rows().applyAsInt(column.size() - 1) + 1);
      }
      return column;
    }

    private Map<String, Points> read(String name) {
      Map<String, Points> ofRuns = new HashMap<>();
      columns
          .apply(name)
          .orElseThrow()
          .traces()
          .forEach(run -> run.points().ifPresent(points -> ofRuns.put(run.run(), points)));
      return ofRuns;
    }
  }
}
