package org.simaudit.data.internal.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.RowNotes;
import org.simaudit.data.internal.query.ScalarTraces;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;

/** Puts one series together from what each run gave, be it read, followed or pushed. */
public final class SeriesAssembly {
  private final String name;
  private final List<String> placeholders;
  private final Keep keep;
  private final List<Trace> traces = new ArrayList<>();
  private final List<Trace> partial = new ArrayList<>();
  private final List<String> absent = new ArrayList<>();
  private final List<DataProblem> problems = new ArrayList<>();
  private final List<String> obstacles = new ArrayList<>();

  private RowNotes notes = RowNotes.NONE;

  public SeriesAssembly(String name, List<String> placeholders, Keep keep) {
    this.name = name;
    this.placeholders = placeholders;
    this.keep = keep;
  }

  /** A series of one finite value in each run. It takes the name of the run at each index. */
  public static SeriesData ofScalars(
      SeriesInfo info, List<String> placeholders, IntFunction<String> runs, double[] values) {
    return new SeriesData(
        info.name(),
        placeholders,
        new ScalarTraces(runs, info, values),
        List.of(),
        List.of(),
        List.of());
  }

  public void add(String run, SeriesInfo series, Reduction reduction) {
    SeriesInfo info = reduction.derived().orElse(series);
    for (Reduction.Part part : reduction.parts()) {
      (part.partial() ? partial : traces).add(part.trace(run, info));
    }
    notes = notes.plus(reduction.notes());
    reduction.obstacle().filter(one -> !obstacles.contains(one)).ifPresent(obstacles::add);
  }

  /** Adds a run of one finite value, without the cost of a chain. */
  public void addScalar(String run, SeriesInfo series, double value) {
    traces.add(ScalarTraces.trace(run, series, value));
  }

  public void addAbsence(String run) {
    absent.add(run);
  }

  public void addProblem(DataProblem problem) {
    if (problems.size() < SeriesData.MAX_PROBLEMS) {
      problems.add(problem);
    }
  }

  /** The run of the only trace, if that is to have points and has none. */
  public Optional<String> runLackingPoints() {
    return keep == Keep.POINTS_IF_ONE_RUN && traces.size() == 1 && traces.get(0).points().isEmpty()
        ? Optional.of(traces.get(0).wholeRun())
        : Optional.empty();
  }

  /** Gives the only trace its points, and tells whether the reduction has the same figures. */
  public boolean takePoints(Reduction again) {
    Trace only = traces.get(0);
    Optional<Reduction.Part> same =
        again.parts().stream()
            .filter(part -> !part.partial() && part.summary().equals(only.summary()))
            .findFirst();
    same.ifPresent(part -> traces.set(0, part.trace(only.wholeRun(), only.series())));
    return same.isPresent();
  }

  public SeriesData toData() {
    if (keep == Keep.POINTS_IF_ONE_RUN && traces.size() > 1) {
      traces.replaceAll(Trace::withoutPoints);
    }
    return new SeriesData(name, placeholders, traces, absent, problems, obstacles, partial, notes);
  }
}
