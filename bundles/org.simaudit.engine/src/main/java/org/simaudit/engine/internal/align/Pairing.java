package org.simaudit.engine.internal.align;

import java.util.List;
import java.util.Set;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Note;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Statistic;

/** Decides what of the system belongs with what of the model. */
record Pairing(SeriesSide system, SeriesSide model, Set<Note> notes) {
  /** Pairs of runs where there are several, else of observations. */
  Pairs pairs() {
    if (givesObservations(system) && givesObservations(model)) {
      return ofPoints();
    }
    // A table with a row for each run stands against the other side's runs.
    for (SeriesSide side : List.of(system, model)) {
      if (givesObservations(side) && hasAxis(side) && !side.singleValued()) {
        throw new UndecidedException(
            "the observations of one side cannot be paired with the whole runs of the other."
                + " Give both sides the same runs, or choose a technique that needs no pairs.");
      }
    }
    return inOrder();
  }

  /** Pairs of observations, unless the runs are single numbers. */
  Pairs curves() {
    return givesNumbers(system) || givesNumbers(model) ? pairs() : ofPoints();
  }

  private static boolean givesObservations(SeriesSide side) {
    return side.statisticIs(Statistic.Kind.VALUES) && !side.singleValued()
        || !side.reduced() && side.traces().size() == 1;
  }

  static boolean givesNumbers(SeriesSide side) {
    return side.reduced() || side.traces().size() > 1 && side.singleValued();
  }

  private static boolean hasAxis(SeriesSide side) {
    return Alignment.hasAxis(side.traces().get(0));
  }

  /** Gives up if points pair by row, and an automatic warm-up has shifted one side's. */
  static void requireRowsInStep(SeriesSide system, SeriesSide model) {
    if (!hasAxis(system) || !hasAxis(model)) {
      LostStart.requireInStep(system.lostStart(), model.lostStart());
    }
  }

  /** A whole run keeps its place among the runs, whatever it loses. */
  private static LostStart shift(SeriesSide side) {
    return givesObservations(side) || side.inPeriods() ? side.lostStart() : LostStart.NOTHING;
  }

  private Pairs inOrder() {
    LostStart.requireInStep(shift(system), shift(model));
    PeriodStarts.requireInStep(system, model);
    double[] observed = numbers(system);
    double[] simulated = numbers(model);
    PairCollector pairs = new PairCollector();
    for (int i = 0; i < Math.max(observed.length, simulated.length); i++) {
      pairs.add(
          i + 1,
          i < observed.length ? observed[i] : Double.NaN,
          i < simulated.length ? simulated[i] : Double.NaN);
    }
    if (system.inPeriods()) {
      pairs.endRun();
      system.coverage().note(pairs);
    }
    if (observed.length != simulated.length) {
      notes.add(
          Note.warning(
              "unequal-runs",
              "The system has "
                  + Numbers.count(observed.length, "run")
                  + " and the model "
                  + simulated.length
                  + ". They were paired in order: check that the first ones belong together."));
    }
    noteRunsOutOfStep();
    String first = system.sample().description();
    String second = model.sample().description();
    String description =
        (first.equals(second) ? first + " a side" : first + " against " + second)
            + ", paired in order";
    return pairs.finish(Axis.ROWS, Sample.Basis.RUNS, description, notes);
  }

  private void noteRunsOutOfStep() {
    if (!system.inPeriods() && !model.inPeriods()) {
      RunNumbers.outOfStep(system.traces(), model.traces()).ifPresent(notes::add);
    }
  }

  private static double[] numbers(SeriesSide side) {
    return givesObservations(side) ? side.rows() : side.reducedRuns();
  }

  private Pairs ofPoints() {
    requireRowsInStep(system, model);
    List<Trace> observed = system.traces();
    List<Trace> simulated = model.traces();
    boolean inOrder = observed.size() == simulated.size();
    PairCollector pairs = new PairCollector();
    if (model.held()) {
      model.notes().longHold();
    }
    noteRunsOutOfStep();
    Axis axis = Axis.ROWS;
    for (int i = 0; i < observed.size(); i++) {
      axis =
          new Alignment(
                  observed.get(i), inOrder ? List.of(simulated.get(i)) : simulated, model.held())
              .addTo(pairs);
      pairs.endRun();
    }
    system.coverage().note(pairs);
    return pairs.finish(
        axis, Sample.Basis.OBSERVATIONS, pairs.describe(axis) + describeRuns(), notes);
  }

  private String describeRuns() {
    int observed = system.traces().size();
    int simulated = model.traces().size();
    if (observed == simulated) {
      return observed == 1
          ? ""
          : ", from " + Numbers.count(observed, system.runNoun()) + " a side in order";
    }
    return (observed == 1 ? "" : ", from " + Numbers.count(observed, "system " + system.runNoun()))
        + (simulated == 1
            ? ""
            : ", against the mean of " + Numbers.count(simulated, "model " + model.runNoun()));
  }
}
