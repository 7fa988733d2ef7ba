package org.simaudit.engine.internal.transform;

import java.util.Arrays;
import org.simaudit.data.internal.query.Clock;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.transform.Replay;
import org.simaudit.engine.internal.read.Selections;
import org.simaudit.engine.internal.techniques.steady.EnsembleMean;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Statistic;

/**
 * What {@code warmup="auto"} found. All runs lose the same start, found on their average: a cut of
 * each run's own would tend to drop its highest values, and so bias the mean.
 */
public record AutoWarmup(EnsembleMean course) {
  /** Takes the source's whole runs, with their points. */
  static AutoWarmup of(SourceData whole, Runnable checkCancelled) {
    return new AutoWarmup(
        EnsembleMean.of(
            whole.runs().stream().map(whole::observations).toList(),
            whole.subject(),
            whole.held() || whole.takes(Statistic.Kind.TIME_MEAN),
            checkCancelled));
  }

  /** The data after the warm-up, cut into the source's periods. */
  SeriesData cut(SourceData whole) {
    if (course.warmup() == 0 && !whole.inPeriods()) {
      return whole.data();
    }
    SeriesData rest =
        Replay.of(
            whole.data(),
            run ->
                course.timed()
                    ? heldFrom(
                        whole.observations(run),
                        RunStatistic.points(run),
                        run.summary().start() + course.warmup())
                    : RunStatistic.points(run),
            Selections.afterWarmup(whole.spec(), course.timed() ? 0 : (long) course.warmup())
                .withClock(
                    whole
                        .origin()
                        .found()
                        .map(
                            found -> found.request().selection().transform().clock().calendarOnly())
                        .orElse(Clock.NONE)));
    if (!rest.obstacles().isEmpty()) {
      throw new UndecidedException("unfit-option", Names.uncapitalised(rest.obstacles().get(0)));
    }
    return rest;
  }

  /** The points from a time on, the first being the state held then. */
  private static Points heldFrom(Series finite, Points all, double time) {
    int state = lastUpTo(finite.at(), time);
    int first = lastUpTo(all.axis(), time);
    double[] at = Arrays.copyOfRange(all.axis(), first, all.axis().length);
    double[] values = Arrays.copyOfRange(all.values(), first, all.axis().length);
    at[0] = time;
    values[0] = finite.values()[state];
    return new Points(at, values, all.heldUntil());
  }

  private static int lastUpTo(double[] at, double time) {
    int last = 0;
    while (last + 1 < at.length && at[last + 1] <= time) {
      last++;
    }
    return last;
  }
}
