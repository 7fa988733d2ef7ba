package org.simaudit.data.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.files.Source;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SelectionIndex;
import org.simaudit.data.internal.text.NotFinite;
import org.simaudit.data.internal.text.Numbers;
import org.simaudit.data.internal.transform.Chain;
import org.simaudit.data.internal.transform.MissingValues;
import org.simaudit.data.internal.transform.RunEnd;
import org.simaudit.data.internal.transform.RunScope;

/** The sink of one file. */
public final class FileCollector extends FileSink {
  private record Use(Selection selection, String series) {}

  private final Source source;
  private final Demand demand;
  private final Map<String, RunCollector> runs = new LinkedHashMap<>();

  private final Map<Use, Chain> firstRuns = new HashMap<>();

  private final MissingValues listed;
  private String format = "";

  FileCollector(Source source, Demand demand) {
    this.source = source;
    this.demand = demand;
    // Tables mask the finite codes themselves, as only they know their decimal mark.
    listed =
        new MissingValues(
            Stream.of(source.options().getOrDefault("missing", "").split(";"))
                .map(text -> NotFinite.orNumber(text.strip()))
                .filter(NotFinite::is)
                .toList());
  }

  void readAs(String format) {
    this.format = format;
  }

  boolean hasRuns() {
    return !runs.isEmpty();
  }

  @Override
  public RunSink run(String name) {
    return runs.computeIfAbsent(name, key -> new RunCollector(name, false));
  }

  @Override
  public RunSink sharedRun(String id) {
    return runs.computeIfAbsent(id, key -> new RunCollector(id, true));
  }

  /** The file, and the way to read it. */
  public Source source() {
    return source;
  }

  /** The dataset's attributes that say how to read. */
  public Map<String, String> options() {
    return source.options();
  }

  /** Whether the numbers in the series of this name may be wanted, in any run. */
  public boolean wantsSeries(String name) {
    return demand.selections().needsNumbers(name.strip());
  }

  /** Whether the cells of any column are wanted. */
  public boolean wantsLabels() {
    return demand.selections().all().stream()
        .anyMatch(one -> one.needsCells(options().containsKey("names")));
  }

  @Override
  public boolean wantsAttribute(String name) {
    return demand.wantsAttribute(name);
  }

  FileData finish(Optional<FormatException> fault, boolean changed) {
    List<FileData.Run> finished =
        new ArrayList<>(runs.values().stream().map(RunCollector::finish).toList());
    // Parallel runs write their first rows in any order, but runs are paired by position.
    if (finished.stream().allMatch(run -> Double.isFinite(Numbers.parse(run.name())))) {
      finished.sort(Comparator.comparingDouble(run -> Numbers.parse(run.name())));
    }
    List<DataProblem> problems =
        fault.stream()
            .map(e -> new DataProblem(source.file(), e.line(), e.code(), e.getMessage()))
            .toList();
    return new FileData(
        source, info(source.file(), format, changed), List.copyOf(finished), problems);
  }

  private final class RunCollector implements RunSink {
    private final String name;
    private final boolean shared;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<SeriesCollector> series = new ArrayList<>();
    private final RunScope scope = new RunScope(attributes);
    private double reached = Double.NEGATIVE_INFINITY;
    private double statedEnd = Double.NaN;

    RunCollector(String name, boolean shared) {
      this.name = name;
      this.shared = shared;
      attributes.putAll(source.words());
    }

    @Override
    public void attribute(String key, String value) {
      attributes.putIfAbsent(key.strip(), value);
    }

    @Override
    public SeriesSink series(SeriesInfo info, long line) {
      return declare(info, line, FileData.Form.VALUES);
    }

    private SeriesCollector declare(SeriesInfo declared, long line, FileData.Form form) {
      String stripped = declared.name().strip();
      SeriesInfo info =
          stripped.equals(declared.name())
              ? declared
              : new SeriesInfo(stripped, declared.unit(), declared.axis(), declared.held());
      List<Selection> selections = demand.selections().matching(stripped);
      boolean wanted = !selections.isEmpty() && demand.wantsRun(name, attributes);
      SeriesCollector collector =
          new SeriesCollector(source, line, info, form, listed, format.equals("energyplus"));
      if (wanted) {
        selections.forEach(selection -> connect(collector, selection));
      }
      SelectionIndex index = demand.selections();
      if (form != FileData.Form.ATTRIBUTE
          && index.isOperand(stripped)
          && demand.wantsRun(name, attributes)) {
        collector.feed(
            scope.series(stripped),
            index.usersOf(stripped, 1),
            index.usersOf(stripped, Integer.MAX_VALUE));
      }
      series.add(collector);
      return collector;
    }

    private void connect(SeriesCollector collector, Selection selection) {
      Chain chain = new Chain(selection, collector, scope);
      if (selection.keep() == Keep.POINTS_IF_ONE_RUN) {
        Chain first = firstRuns.putIfAbsent(new Use(selection, collector.info().name()), chain);
        if (first != null) {
          first.dropPoints();
          chain.dropPoints();
        }
      }
      collector.feed(chain);
    }

    @Override
    public void reached(double axis) {
      if (axis > reached) {
        reached = axis;
      }
    }

    @Override
    public void endedAt(double axis) {
      statedEnd = axis;
    }

    FileData.Run finish() {
      attributes.forEach(
          (key, text) -> {
            double value = Numbers.parse(text);
            if (Double.isFinite(value)) {
              declare(new SeriesInfo(key, "", Axis.ROWS, false), 0, FileData.Form.ATTRIBUTE)
                  .scalar(value);
            }
          });
      boolean stated = statedEnd >= reached;
      RunEnd end = new RunEnd(stated ? statedEnd : reached, stated);
      Map<Integer, double[]> axes = new HashMap<>();
      List<FileData.Series> finished =
          series.stream().map(one -> one.finish(name, end, axes)).toList();
      return new FileData.Run(name, shared, Collections.unmodifiableMap(attributes), finished);
    }
  }
}
