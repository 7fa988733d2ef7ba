package org.simaudit.data.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.transform.Reduction;

/** One series that a selection matches, across the runs of a dataset. */
final class SeriesAssembly {
  private record Piece(
      JoinedRun run, FileData.Series series, SeriesInfo info, Reduction.Part part) {}

  private final Selection selection;
  private final String name;
  private final Map<JoinedRun, FileData.Series> found = new LinkedHashMap<>();
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Trace> partial = new ArrayList<>();
  private final List<String> obstacles = new ArrayList<>();

  /** Takes, as {@code asRead}, the selection under which the files have their reductions. */
  SeriesAssembly(
      Selection selection,
      Selection asRead,
      String name,
      Map<JoinedRun, FileData.Series> candidates) {
    this.selection = selection;
    this.name = name;
    candidates.forEach(
        (run, series) -> {
          Reduction reduction = series.reductions().get(asRead);
          if (reduction != null) {
            found.put(run, series);
            SeriesInfo info = reduction.derived().orElse(series.info());
            for (Reduction.Part part : reduction.parts()) {
              if (part.partial()) {
                partial.add(part.trace(run.name(), info));
              } else {
                pieces.add(new Piece(run, series, info, part));
              }
            }
            reduction.obstacle().ifPresent(obstacles::add);
          }
        });
  }

  private boolean lacksPoints() {
    return selection.keep() == Keep.POINTS_IF_ONE_RUN
        && pieces.size() == 1
        && pieces.get(0).part.points().isEmpty()
        && pieces.get(0).series.form() != FileData.Form.SUMMARY;
  }

  private Selection withPoints() {
    Transform transform = selection.transform();
    return new Selection(
        SeriesPattern.exact(name),
        transform
            .minus()
            .map(minus -> transform.subtracting(minus.nameFor(selection.series(), name)))
            .orElse(transform),
        Keep.POINTS);
  }

  void requestPoints(SecondRead second) {
    if (lacksPoints()) {
      second.request(pieces.get(0).series, withPoints());
    }
  }

  SeriesData toData(List<JoinedRun> runs, SecondRead.Results second) {
    List<DataProblem> problems = new ArrayList<>();
    found.forEach(
        (run, series) ->
            problems.addAll(run.problemsOf(series, !selection.transform().takesLabels())));
    List<Trace> traces =
        lacksPoints()
            ? List.of(reread(second, problems))
            : pieces.stream().map(this::trace).toList();
    return new SeriesData(
        name,
        selection.series().match(name).orElseThrow(),
        traces,
        runs.stream().filter(run -> !found.containsKey(run)).map(JoinedRun::name).toList(),
        problems.stream().limit(SeriesData.MAX_PROBLEMS).toList(),
        obstacles.stream().distinct().toList(),
        partial);
  }

  /** Points that do not give the summary of the first read are from a file that has changed. */
  private Trace reread(SecondRead.Results second, List<DataProblem> problems) {
    Piece piece = pieces.get(0);
    Optional<Reduction.Part> again =
        second.parts(piece.series, withPoints()).stream()
            .filter(part -> part.summary().equals(piece.part.summary()))
            .findFirst();
    if (again.isEmpty()) {
      problems.add(
          new DataProblem(
              piece.series.source().file(),
              0,
              "file-changed",
              "The file changed while it was read. Audit again once it is written."));
    }
    return trace(new Piece(piece.run, piece.series, piece.info, again.orElse(piece.part)));
  }

  private Trace trace(Piece piece) {

    boolean withheld = selection.keep() == Keep.POINTS_IF_ONE_RUN && pieces.size() > 1;
    return (withheld ? piece.part.with(piece.part.summary(), Optional.empty()) : piece.part)
        .trace(piece.run.name(), piece.info);
  }
}
