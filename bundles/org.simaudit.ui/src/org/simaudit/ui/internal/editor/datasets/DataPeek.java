package org.simaudit.ui.internal.editor.datasets;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Widget;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.charts.SeriesChart;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.ui.internal.editor.form.PlanSession;

/**
 * Looks into the files of a dataset in the background. Call it on the UI thread, where the answers
 * come too, for as long as their owner lives. An owner's new question replaces its last one of the
 * same kind, so an answer is never out of date: give each field that asks a widget of its own.
 */
public final class DataPeek {
  private static final Map<PlanSession, Caches> CACHES = new WeakHashMap<>();

  private record SeriesKey(DatasetSettings reading, String name) {}

  // Apart from the session, which the weak map could otherwise never let go of.
  private record Caches(
      ContentsCache<DatasetSettings, DatasetContents> surveys,
      ContentsCache<SeriesKey, Optional<Trace>> traces) {}

  private final PlanSession session;
  private final Caches caches;

  private DataPeek(PlanSession session, Caches caches) {
    this.session = session;
    this.caches = caches;
  }

  /** The peek of a session. All its users share what has been read. */
  public static DataPeek of(PlanSession session) {
    return new DataPeek(
        session,
        CACHES.computeIfAbsent(
            session, key -> new Caches(new ContentsCache<>(), new ContentsCache<>())));
  }

  /** The files, runs and series, with a summary of each series but no points. */
  public void catalog(Dataset dataset, Widget owner, Consumer<DatasetData> answer) {
    survey(DatasetSettings.of(dataset), owner, survey -> answer.accept(survey.data()));
  }

  /**
   * The {@linkplain #columns(DatasetData) columns} of some datasets, and the words of their globs.
   */
  public void columns(List<Dataset> datasets, Widget owner, Consumer<List<String>> answer) {
    Function<String, Path> locator = session.locator();
    Map<DatasetSettings, ContentsCache.Slot<DatasetContents>> slots = new LinkedHashMap<>();
    datasets.stream()
        .map(DatasetSettings::of)
        .forEach(reading -> slots.put(reading, caches.surveys().slot(reading)));
    BackgroundQuery.ask(
        owner,
        "columns",
        List.copyOf(slots.values()),
        () ->
            slots.keySet().stream()
                .flatMap(
                    reading ->
                        survey(reading, Listing.of(reading.files(), locator), slots.get(reading))
                            .columns()
                            .stream())
                .distinct()
                .toList(),
        answer);
  }

  /** The names of the runs' attributes and of the columns, those of text and the axis included. */
  public static List<String> columns(DatasetData data) {
    return Stream.of(
            data.runs().stream().flatMap(run -> run.attributes().keySet().stream()),
            data.files().stream().map(file -> file.detected().getOrDefault("time", "")),
            data.files().stream().flatMap(file -> file.labelColumns().stream()),
            data.catalog().stream().map(SeriesInfo::name))
        .flatMap(Function.identity())
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** The series in the first run that has it, with its points if the file holds them. */
  public void series(
      Dataset dataset, String seriesName, Widget owner, Consumer<Optional<Trace>> answer) {
    series(DatasetSettings.of(dataset), seriesName, owner, answer);
  }

  /** Describes a series that has one value a run, whose chart would be a lone dot. */
  public static Optional<String> singleValues(DatasetData catalog, String name) {
    List<Summary> runs =
        catalog.series().values().stream()
            .flatMap(List::stream)
            .filter(series -> series.name().equals(name))
            .flatMap(series -> series.traces().stream())
            .map(Trace::summary)
            .filter(run -> run.count() > 0)
            .toList();
    if (runs.isEmpty() || runs.stream().anyMatch(run -> run.count() > 1)) {
      return Optional.empty();
    }
    DoubleSummaryStatistics values = runs.stream().mapToDouble(Summary::mean).summaryStatistics();
    String range =
        Numbers.brief(values.getMin())
            + (values.getMax() > values.getMin() ? " to " + Numbers.brief(values.getMax()) : "");
    return Optional.of(
        "One value a run: " + range + " in " + Numbers.count(runs.size(), "run") + ".");
  }

  /** The chart of a trace that has its points. */
  public static Chart chartOf(String title, Trace trace) {
    SeriesInfo info = trace.series();
    Points points = trace.points().orElseThrow();
    return SeriesChart.of(
        title, info.axis(), info.unit(), points.axis(), points.values(), info.held());
  }

  /** Answers with the same object for as long as the reading and its files stay the same. */
  void survey(DatasetSettings reading, Widget owner, Consumer<DatasetContents> answer) {
    Function<String, Path> locator = session.locator();
    ContentsCache.Slot<DatasetContents> surveys = caches.surveys().slot(reading);
    BackgroundQuery.ask(
        owner,
        "survey",
        List.of(surveys),
        () -> survey(reading, Listing.of(reading.files(), locator), surveys),
        answer);
  }

  void series(
      DatasetSettings reading, String name, Widget owner, Consumer<Optional<Trace>> answer) {
    Function<String, Path> locator = session.locator();
    ContentsCache.Slot<DatasetContents> surveys = caches.surveys().slot(reading);
    ContentsCache.Slot<Optional<Trace>> traces = caches.traces().slot(new SeriesKey(reading, name));
    BackgroundQuery.ask(
        owner,
        "series",
        List.of(surveys, traces),
        () -> {
          Listing listing = Listing.of(reading.files(), locator);
          return traces.get(
              listing, check -> survey(reading, listing, surveys).firstTrace(name, check));
        },
        answer);
  }

  private static DatasetContents survey(
      DatasetSettings reading, Listing listing, ContentsCache.Slot<DatasetContents> slot) {
    return slot.get(listing, check -> DatasetContents.read(reading, listing, check));
  }
}
