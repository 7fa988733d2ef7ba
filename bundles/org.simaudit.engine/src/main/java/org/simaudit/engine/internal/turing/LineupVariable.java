package org.simaudit.engine.internal.turing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Note;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.align.NodeEvidence;
import org.simaudit.engine.internal.quality.Checks;
import org.simaudit.engine.internal.score.Leaf;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;

/** A variable with the runs of its two sides. */
record LineupVariable(String name, NodeData data) {
  /** One run of one side. */
  record Pick(Role role, int run) {}

  static boolean hasTwoSides(Leaf leaf) {
    return leaf.variable().spec().sources().stream()
            .allMatch(source -> source.origin() instanceof SourceSpec.Series)
        && leaf.variable().method().isPresent()
        && leaf.variable().spec().sources().stream()
            .map(SourceSpec::role)
            .sorted()
            .toList()
            .equals(List.of(Role.SYSTEM, Role.MODEL));
  }

  List<String> runs(Role role) {
    return source(role).runs().stream().map(Trace::run).toList();
  }

  /** Whether the same place means the same run in both, so that they can share a report. */
  boolean sharesRuns(LineupVariable other) {
    return Stream.of(Role.SYSTEM, Role.MODEL)
        .allMatch(
            role -> runs(role).equals(other.runs(role)) && origin(role).equals(other.origin(role)));
  }

  /** Whether its number grows with a run, whose end the plan leaves open. */
  boolean showsLength() {
    return data.specs().stream()
        .anyMatch(
            source ->
                source.to().isEmpty()
                    && source.period().isEmpty()
                    && source
                        .statistic()
                        .map(Statistic::kind)
                        .filter(kind -> kind == Statistic.Kind.COUNT || kind == Statistic.Kind.SUM)
                        .isPresent());
  }

  Lineup.Panel panel(List<Pick> picks) {
    List<Note> faults = Checks.ofDisplay(data);
    if (!faults.isEmpty()) {
      throw new UndecidedException(Names.uncapitalised(faults.get(0).message()));
    }
    Evidence all = NodeEvidence.of(data);
    boolean single =
        Stream.of(all.system(), all.model())
            .anyMatch(
                side ->
                    side.statistic().isPresent()
                        || side.runs().stream().allMatch(run -> run.count() <= 1));
    CommonGrid grid = single ? numbers(all, picks) : curves(picks);
    Resolution resolution =
        Resolution.of(pooled(grid, picks, Role.SYSTEM), pooled(grid, picks, Role.MODEL));
    double[][] rounded =
        Arrays.stream(grid.values())
            .map(run -> Arrays.stream(run).map(resolution::round).toArray())
            .toArray(double[][]::new);
    return new Lineup.Panel(
        name, all.unit(), grid.axis(), grid.at(), rounded, resolution.decimals());
  }

  private CommonGrid numbers(Evidence all, List<Pick> picks) {
    double[][] values = new double[picks.size()][];
    for (int i = 0; i < values.length; i++) {
      Pick pick = picks.get(i);
      double[] perRun = all.sides(pick.role()).get(0).perRun().values();
      if (perRun.length != runs(pick.role()).size()) {
        throw new UndecidedException(
            "not every run of the "
                + Names.of(pick.role())
                + " gives one number. Leave out the empty ones, and use a statistic such as mean.");
      }
      values[i] = new double[] {perRun[pick.run()]};
    }
    return new CommonGrid(Scale.count(""), new double[1], values);
  }

  private CommonGrid curves(List<Pick> picks) {
    Axis shown = source(Role.SYSTEM).axis();
    return CommonGrid.of(picks.stream().map(this::observations).toList(), shown);
  }

  private Series observations(Pick pick) {
    Trace run = source(pick.role()).runs().get(pick.run());
    if (run.summary().count() == 0) {
      throw new UndecidedException("run " + run.run() + " has no values. Leave it out.");
    }
    return source(pick.role()).observations(run);
  }

  private static double[] pooled(CommonGrid grid, List<Pick> picks, Role role) {
    return IntStream.range(0, picks.size())
        .filter(i -> picks.get(i).role() == role)
        .mapToObj(i -> grid.values()[i])
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private List<Object> origin(Role role) {
    SourceSpec spec = source(role).spec();
    return List.of(((SourceSpec.Series) spec.origin()).dataset(), spec.period());
  }

  private SourceData source(Role role) {
    return data.series(role).get(0);
  }
}
