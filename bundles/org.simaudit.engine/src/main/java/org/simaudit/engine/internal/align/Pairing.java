package org.simaudit.engine.internal.align;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.AutoWarmup;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.Overlay;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Statistic;

/**
 * Decides what of the system belongs with what of the model.
 *
 * @param wholeSystem the system before a group of the calendar took its part
 * @param wholeModel likewise: the side that is interpolated needs its neighbours in other groups
 * @param record hears of each alignment
 */
record Pairing(
    SeriesSide system,
    SeriesSide model,
    SourceData wholeSystem,
    SourceData wholeModel,
    Consumer<Alignment> record) {
  /** Pairs of runs where there are several, else of observations. */
  Pairs pairs() {
    if (givesRows(system.source()) && givesRows(model.source())) {
      return points(system.source(), wholeModel).curves();
    }
    // A table with a row for each run stands against the other side's runs.
    for (SourceData side : List.of(system.source(), model.source())) {
      if (givesRows(side) && side.hasAxis() && !side.singleValued() && side.key().isEmpty()) {
        throw new UndecidedException(
            "unpaired",
            "the observations of one side cannot be paired with the whole runs of the other."
                + " Give both sides the same runs, or choose a technique that needs no pairs.");
      }
    }
    return ofRuns(system.source(), model.source());
  }

  /** Pairs of observations, unless the runs are single numbers. */
  Pairs curves() {
    return ofNumbers(system.source(), model.source())
        ? pairs()
        : points(system.source(), wholeModel).curves();
  }

  Overlay overlay(double reach, Runnable checkCancelled) {
    if (!ofNumbers(system.source(), model.source())) {
      return points(wholeSystem, model.source()).overlay(reach, checkCancelled);
    }
    Pairs pairs = pairs();
    DoubleSummaryStatistics observed = Arrays.stream(pairs.system()).summaryStatistics();
    return new Overlay(
        pairs, pairs.system(), pairs.system(), pairs.size(), observed.getMax() - observed.getMin());
  }

  static boolean ofNumbers(SourceData system, SourceData model) {
    return Stream.of(system, model)
        .anyMatch(side -> side.reduced() || side.runs().size() > 1 && side.singleValued());
  }

  private PointPairing points(SourceData ours, SourceData theirs) {
    if (!ours.hasAxis() || !theirs.hasAxis()) {
      requireSameStart(LostStart.of(ours), LostStart.of(theirs));
    }
    return new PointPairing(ours, theirs, record);
  }

  static boolean givesRows(SourceData side) {
    return side.takes(Statistic.Kind.VALUES) && !side.singleValued() || side.isTable();
  }

  private Pairs ofRuns(SourceData ours, SourceData theirs) {
    requireSameStart(shift(ours), shift(theirs));
    RunPairing pairing = RunPairing.of(ours, theirs);
    PairCollector pairs = new PairCollector();
    record.accept(pairing.collect(pairs, place -> ""));
    String first = system.describeSample();
    String second = model.describeSample();
    return pairs.finish(
        Axis.ROWS,
        Sample.Basis.RUNS,
        (first.equals(second) ? first + " a side" : first + " against " + second)
            + ", "
            + pairing.how());
  }

  /** A whole run keeps its place among the runs, whatever it loses. */
  private static LostStart shift(SourceData side) {
    return givesRows(side) || side.inPeriods() ? LostStart.of(side) : LostStart.counted(0);
  }

  /** Gives up on pairs by position that an automatic warm-up has shifted. */
  private static void requireSameStart(LostStart system, LostStart model) {
    boolean alike = system.amount == model.amount && system.timed == model.timed;
    if (!alike && (system.automatic || model.automatic)) {
      throw new UndecidedException(
          "unpaired",
          "the warm-up takes %s from the system and %s from the model, so their rows or periods no longer belong together. Replace warmup=\"auto\" by the same count, or the same 'from', on both sources."
              .formatted(system.text, model.text));
    }
  }

  /** What a warm-up cut from each run: a count of observations, or a time. */
  private record LostStart(double amount, boolean timed, boolean automatic, String text) {
    static LostStart of(SourceData side) {
      return side.origin()
          .warmup()
          .map(AutoWarmup::course)
          .map(
              found ->
                  new LostStart(
                      found.warmup(),
                      found.timed() && found.warmup() > 0,
                      true,
                      found.warmupText()))
          .orElseGet(() -> counted(side.spec().warmup().count()));
    }

    static LostStart counted(long count) {
      return new LostStart(count, false, false, Numbers.count(count, "observation"));
    }
  }
}
