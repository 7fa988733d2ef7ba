package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.internal.transform.UnitConversion;
import org.simaudit.engine.technique.UndecidedException;

/**
 * Finds the model's values for the system's observations: by their key, else on the axis if both
 * have one, and otherwise by row.
 */
final class PointMatching {
  private final SourceData system;
  private final SourceData model;
  private final boolean byKey;
  private final Optional<RunMatch> runs;
  private final Optional<int[][]> keyedRuns;
  private final List<Alignment.InOrder> inOrder = new ArrayList<>();
  private final List<List<PairRow>> spare = new ArrayList<>();
  private Alignment.Unmatched unmatched = Alignment.Unmatched.NONE;

  /** Runs meet one to one if they are as many, or share their names. Otherwise each meets all. */
  PointMatching(SourceData system, SourceData model) {
    this.system = system;
    this.model = model;
    byKey = KeyJoin.applies(system, model, true);
    keyedRuns =
        KeyJoin.applies(system, model, false)
            ? Optional.of(KeyJoin.runs(system, model))
            : Optional.empty();
    keyedRuns.ifPresent(partners -> unmatched = KeyJoin.unmatched(system, model, partners));
    runs =
        Optional.of(RunMatch.of(system, model))
            .filter(match -> keyedRuns.isEmpty())
            .filter(
                match ->
                    match.ours().size() == match.theirs().size()
                        || match.byName() && match.matched() > 1)
            // Keys that start again in each run, as each day's ids do, hold only within it.
            .filter(match -> !byKey || system.runs().size() > 1 && !KeyJoin.isUnique(system));
  }

  /** Whether each run of the system has runs of its own. */
  boolean pairsRuns() {
    return runs.isPresent() || keyedRuns.isPresent();
  }

  boolean byKey() {
    return byKey;
  }

  /** One for each run of the system. */
  List<Match> matches() {
    int[] places =
        IntStream.range(0, system.data().traces().size())
            .filter(place -> !system.omits(place))
            .toArray();
    if (byKey && runs.isEmpty()) {
      return joined(places, partners(places[0]), model.runs());
    }
    List<Match> matches = new ArrayList<>();
    for (int place : places) {
      int[] partners = partners(place);
      Trace observed = system.data().traces().get(place);
      double[] at = RunStatistic.points(observed).axis();
      if (byKey && partners.length > 0) {
        matches.addAll(
            joined(new int[] {place}, partners, List.of(model.data().traces().get(partners[0]))));
      } else {
        List<Trace> simulated =
            Arrays.stream(partners).mapToObj(partner -> onAxisOf(observed, partner)).toList();
        boolean byRow = byRow(observed, simulated);
        matches.add(
            new Match(
                place,
                observed,
                simulated.stream().map(run -> valuesAt(at, run, byRow)).toArray(double[][]::new),
                partners,
                byRow));
      }
    }
    return matches;
  }

  /** What the checks need to know, once the matches have been counted. */
  Alignment alignment(
      Alignment.Kind kind,
      Alignment.Coverage counted,
      Optional<Alignment.Outlier> outlier,
      List<List<PairRow>> rows) {
    return new Alignment(
        kind,
        counted,
        runs,
        List.copyOf(inOrder),
        outlier,
        Optional.of(unmatched).filter(any -> byKey || keyedRuns.isPresent()),
        PairTable.joined(Stream.concat(rows.stream(), spare.stream()).toList()));
  }

  /** The places of the model's runs that a run of the system meets. */
  int[] partners(int run) {
    return keyedRuns
        .map(all -> IntStream.of(all[run]))
        .or(() -> runs.map(match -> IntStream.of(match.partners()[run])))
        .orElseGet(() -> IntStream.range(0, model.data().traces().size()))
        .filter(place -> place >= 0 && !model.omits(place))
        .toArray();
  }

  /** Notes the rows that only their order tells apart. */
  boolean byRow(Trace observed, List<Trace> simulated) {
    boolean byRow =
        Stream.concat(Stream.of(observed), simulated.stream())
            .anyMatch(run -> run.series().axis().kind() == Axis.Kind.ROW);
    Points own = RunStatistic.points(observed);
    for (Trace run : own.labels().isEmpty() ? simulated : List.<Trace>of()) {
      if (byRow
          || observed.summary().step() <= 0
              && Arrays.equals(own.axis(), RunStatistic.points(run).axis())) {
        inOrder.add(
            new Alignment.InOrder(
                new Alignment.Listing(system, Optional.of(observed)),
                new Alignment.Listing(model, Optional.of(run))));
      }
    }
    return byRow && !byRowNumber(observed, simulated);
  }

  /** Where a condition has taken rows from one side, the rest must not close up. */
  private boolean byRowNumber(Trace observed, List<Trace> simulated) {
    int rows = RunStatistic.points(observed).axis().length;
    return Stream.of(system, model).anyMatch(side -> side.spec().options().containsKey("when"))
        && Stream.concat(Stream.of(observed), simulated.stream())
            .allMatch(run -> run.series().axis().kind() == Axis.Kind.ROW)
        && simulated.stream().anyMatch(run -> RunStatistic.points(run).axis().length != rows);
  }

  Trace onAxisOf(Trace observed, int place) {
    Axis ours = observed.series().axis();
    Trace run = UnitConversion.onAxis(model.data().traces().get(place), ours);
    Axis theirs = run.series().axis();
    if (ours.kind() == Axis.Kind.ROW || theirs.kind() == Axis.Kind.ROW) {
      return run;
    }
    if (ours.kind() != theirs.kind()) {
      boolean dated = ours.kind() == Axis.Kind.DATE;
      throw new UndecidedException(
          "unlike-axes",
          "the %1$s's axis has dates and the %2$s's has numbers, so their points cannot be matched. Set 'start' on the %2$s's dataset to the date at which its axis is 0, or name like axes with each dataset's 'time'."
              .formatted(dated ? "system" : "model", dated ? "model" : "system"));
    }
    AxisText.requireOneUnit(ours, theirs);
    return run;
  }

  private List<Match> joined(int[] places, int[] partners, List<Trace> simulated) {
    List<Trace> observed = Arrays.stream(places).mapToObj(system.data().traces()::get).toList();
    KeyJoin.Rows rows = KeyJoin.rows(system, observed, model, simulated);
    unmatched = unmatched.plus(rows.unmatched());
    spare.add(rows.spare());
    return IntStream.range(0, places.length)
        .mapToObj(
            i -> {
              double[][] values = rows.values().get(i);
              return new Match(
                  places[i],
                  observed.get(i),
                  values,
                  values.length == partners.length ? partners : new int[0],
                  false);
            })
        .toList();
  }

  private double[] valuesAt(double[] places, Trace run, boolean byRow) {
    Points points = RunStatistic.points(run);
    // The same places need no interpolation, so their order does not matter.
    return byRow || Arrays.equals(places, points.axis())
        ? points.values()
        : Curve.of(run, model).valuesAt(places);
  }
}
