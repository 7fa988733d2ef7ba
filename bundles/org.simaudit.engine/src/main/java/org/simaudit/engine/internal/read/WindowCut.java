package org.simaudit.engine.internal.read;

import java.util.List;
import java.util.Optional;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Note;
import org.simaudit.engine.technique.UndecidedException;

/**
 * What a live audit's clocks and window mean for one source, besides its new bounds.
 *
 * @param obstacle why the source cannot be compared now, with the way out
 * @param dropsPastRuns whether runs with nothing in the window are over, as last week's days are
 * @param stalled how its dataset has stopped while the system runs on, with the way out
 */
public record WindowCut(
    Optional<String> obstacle, boolean dropsPastRuns, Optional<String> stalled, List<Note> notes) {
  /** Leaves the source as the plan has it. */
  public static final WindowCut NONE =
      new WindowCut(Optional.empty(), false, Optional.empty(), List.of());

  SeriesData apply(SeriesData series) {
    if (obstacle.isPresent()) {
      throw new UndecidedException("no-overlap", obstacle.get());
    }
    if (!dropsPastRuns) {
      return series;
    }
    // An empty period inside the window is a result, so only whole runs go.
    List<Trace> current =
        series.traces().stream()
            .filter(run -> reachesWindow(run) || run.periodStart().isPresent())
            .toList();
    return current.isEmpty() ? series : series.withTraces(current);
  }

  private static boolean reachesWindow(Trace run) {
    return run.summary().count() + run.summary().missing() > 0
        || run.series().held() && Double.isFinite(run.summary().timeMean());
  }
}
