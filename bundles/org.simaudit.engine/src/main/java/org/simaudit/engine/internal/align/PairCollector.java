package org.simaudit.engine.internal.align;

import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.simaudit.data.Axis;
import org.simaudit.engine.Note;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.UndecidedException;

/** Gathers pairs, and counts what finds no partner. */
final class PairCollector {
  private final DoubleStream.Builder places = DoubleStream.builder();
  private final DoubleStream.Builder system = DoubleStream.builder();
  private final DoubleStream.Builder model = DoubleStream.builder();
  private double from = Double.POSITIVE_INFINITY;
  private double to = Double.NEGATIVE_INFINITY;
  private int size;
  private int missing;
  private int uncovered;
  private OptionalInt covered = OptionalInt.empty();

  // Of the system's values, those between a run's first and last pair, and those outside.
  private int within;
  private int outside;
  private int sinceLastPair;
  private boolean runHasPair;

  /** Returns whether the pair is whole, and so was kept. */
  boolean add(double place, double observed, double simulated) {
    if (Double.isFinite(observed) && Double.isFinite(simulated)) {
      places.add(place);
      system.add(observed);
      model.add(simulated);
      from = Math.min(from, place);
      to = Math.max(to, place);
      size++;
      within += runHasPair ? sinceLastPair + 1 : 1;
      outside += runHasPair ? 0 : sinceLastPair;
      sinceLastPair = 0;
      runHasPair = true;
      return true;
    }
    missing++;
    sinceLastPair += Double.isFinite(observed) ? 1 : 0;
    return false;
  }

  /** Ends a run whose pairs follow each other along an axis. */
  void endRun() {
    outside += sinceLastPair;
    sinceLastPair = 0;
    runHasPair = false;
  }

  /**
   * The share of the system's values that the model reaches, in the runs that were ended. Gaps
   * between its values do not count against it, since it may just be recorded less often.
   */
  double coverage() {
    double points = covered.orElse(within + outside);
    return points / (points + uncovered) * within / (within + outside);
  }

  /** Counts a point of the system that lies beyond the model's span. */
  void addUncovered() {
    uncovered++;
  }

  /** Gives the number of the system's other points, where the pairs lie at the model's. */
  void setCovered(int points) {
    covered = OptionalInt.of(points);
  }

  /** The pairs and their span, such as "9 pairs, Time 0 to 600 s". */
  String describe(Axis axis) {
    return Numbers.count(size, "pair")
        + (axis.kind() == Axis.Kind.ROW || size == 0
            ? " by row"
            : ", " + AxisText.span(axis, from, to));
  }

  Pairs finish(Axis axis, Sample.Basis basis, String description, Set<Note> notes) {
    if (size == 0) {
      throw new UndecidedException(
          "every pair lacks the system's value or the model's. Check that both recorded the same rows or times.");
    }
    if (missing > 0) {
      note("missing-values", missing, size + missing, "pairs, for a missing half", notes);
    }
    if (uncovered > 0) {
      note(
          "partial-overlap",
          uncovered,
          covered.orElse(size + missing) + uncovered,
          "points of the system, which the model's run does not reach",
          notes);
    }
    return new Pairs(
        axis,
        places.build().toArray(),
        system.build().toArray(),
        model.build().toArray(),
        basis,
        missing,
        description);
  }

  private static void note(String code, int omitted, int all, String what, Set<Note> notes) {
    String sentence = "The comparison leaves out " + omitted + " of " + all + " " + what + ".";
    notes.add(Omissions.note(code, omitted, all, sentence));
  }
}
