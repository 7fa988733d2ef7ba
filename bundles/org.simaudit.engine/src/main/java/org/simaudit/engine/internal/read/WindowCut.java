package org.simaudit.engine.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Note;
import org.simaudit.engine.technique.UndecidedException;

/**
 * What a live audit's horizon and window mean for one source, besides its new bounds.
 *
 * @param obstacle why the source cannot be compared now, with the way out
 * @param dropsPastRuns whether runs with nothing in the window are over, as last week's days are
 */
public record WindowCut(Optional<String> obstacle, boolean dropsPastRuns, List<Note> notes) {
  /** Leaves the source as the plan has it. */
  static final WindowCut NONE = new WindowCut(Optional.empty(), false, List.of());

  /** The notes on how these sources were cut. */
  public static List<Note> notes(List<SourceRequest> sources) {
    List<Note> notes = new ArrayList<>();
    sources.forEach(source -> notes.addAll(source.cut().notes()));
    return notes;
  }

  SeriesData apply(SeriesData series, List<RunInfo> runs) {
    if (obstacle.isPresent()) {
      throw new UndecidedException(obstacle.get());
    }
    if (!dropsPastRuns) {
      return series;
    }
    // An empty period inside the window is a result, so only whole runs go.
    Set<String> whole = runs.stream().map(RunInfo::name).collect(Collectors.toSet());
    List<Trace> current =
        series.traces().stream()
            .filter(run -> reachesWindow(run) || !whole.contains(run.run()))
            .toList();
    return current.isEmpty()
        ? series
        : new SeriesData(
            series.name(),
            series.placeholders(),
            current,
            series.absentFrom(),
            series.problems(),
            series.obstacles());
  }

  private static boolean reachesWindow(Trace run) {
    return run.summary().count() + run.summary().missing() > 0
        || run.series().held() && Double.isFinite(run.summary().timeMean());
  }
}
