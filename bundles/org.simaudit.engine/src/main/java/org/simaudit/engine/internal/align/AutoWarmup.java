package org.simaudit.engine.internal.align;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.transform.Replay;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.read.Selections;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;
import org.simaudit.stats.internal.series.Settling;

/**
 * A source with {@code warmup="auto"}. All its runs lose the same start, found on their average: a
 * cut of each run's own would tend to drop its highest values, and so bias the mean.
 *
 * @param rest the data after the warm-up, cut into the source's periods
 * @param subject the source in words
 */
public record AutoWarmup(SeriesData rest, EnsembleMean course, String subject) {
  /** Strict, since nobody asked for this test. */
  private static final double ALPHA = 0.01;

  /** Takes the source's whole runs, with their points. */
  public static AutoWarmup of(SourceSpec source, SeriesData whole, Runnable checkCancelled) {
    SeriesSide side = new SeriesSide(source, whole, LostStart.NOTHING, new HashSet<>());
    EnsembleMean course =
        EnsembleMean.of(
            side, side.held() || side.statisticIs(Statistic.Kind.TIME_MEAN), checkCancelled);
    List<Trace> traces =
        whole.traces().stream().flatMap(run -> cut(source, side, run, course).stream()).toList();
    return new AutoWarmup(
        new SeriesData(whole.name(), whole.placeholders(), traces, List.of(), List.of(), List.of()),
        course,
        Names.of(source.role()) + "'s '" + whole.name() + "'");
  }

  /** Says what was cut, and withholds a pass from runs that do not settle. */
  public Outcome qualify(Outcome outcome) {
    Settling settling = course.settling();
    String amount =
        settling.cut() == 0
            ? "No warm-up was found in the " + subject + ", so nothing was cut."
            : "A warm-up of "
                + course.warmupText()
                + " was cut from each run of the "
                + subject
                + ".";
    Outcome told = outcome.withNote(Note.info("warmup", amount));
    String wayOut = ". Record longer runs, or look at them with steady-state.";
    if (settling.p() >= ALPHA && !settling.atLimit()) {
      return settling.wanders()
          ? told.withNote(
              Note.warning(
                  "unsettled",
                  "The " + subject + " moves too slowly to show that it settles" + wayOut))
          : told;
    }
    String cause =
        subject
            + (settling.p() < ALPHA
                ? " does not settle: after the warm-up it " + course.trendText("")
                : " has not settled by the middle of the run")
            + wayOut;
    return outcome.verdict() == Verdict.PASS
        ? told.withVerdict(Verdict.UNDECIDED, "the " + cause)
        : told.withNote(Note.warning("unsettled", "The " + cause));
  }

  private static List<Trace> cut(
      SourceSpec source, SeriesSide side, Trace run, EnsembleMean course) {
    if (course.warmup() == 0 && source.period().isEmpty()) {
      return List.of(run);
    }
    Points points = RunStatistic.points(run);
    Transform rest = Selections.afterWarmup(source, course.timed() ? 0 : (long) course.warmup());
    return Replay.of(
        run,
        course.timed()
            ? heldFrom(side.observations(run), points, run.summary().start() + course.warmup())
            : points,
        rest,
        reason -> new UndecidedException(Names.uncapitalised(reason)));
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
