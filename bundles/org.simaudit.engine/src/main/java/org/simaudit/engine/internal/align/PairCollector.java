package org.simaudit.engine.internal.align;

import java.util.stream.DoubleStream;
import org.simaudit.data.Axis;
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
  private int halves;
  private int offered;
  private int covered;
  private int beyond;

  /** Returns whether the pair is whole, and so was kept. */
  boolean add(double place, double observed, double simulated) {
    if (!Double.isFinite(observed) || !Double.isFinite(simulated)) {
      halves++;
      return false;
    }
    places.add(place);
    system.add(observed);
    model.add(simulated);
    from = Math.min(from, place);
    to = Math.max(to, place);
    size++;
    return true;
  }

  /** Counts a value of the system, with the model's at its place. */
  void count(double observed, double simulated, boolean reached) {
    if (Double.isFinite(observed)) {
      offered++;
      covered += Double.isFinite(simulated) ? 1 : 0;
      beyond += reached ? 0 : 1;
    }
  }

  Alignment.Coverage coverage() {
    return new Alignment.Coverage(offered, covered, size, halves, beyond);
  }

  /** The pairs and their span, such as "9 pairs, Time 0 to 600 s". */
  String describe(Axis axis) {
    return Numbers.count(size, "pair")
        + (axis.kind() == Axis.Kind.ROW || size == 0
            ? " by row"
            : ", " + AxisText.span(axis, from, to));
  }

  Pairs finish(Axis axis, Sample.Basis basis, String description) {
    if (size == 0) {
      throw new UndecidedException(
          "no-overlap",
          "every pair lacks the system's value or the model's. Check that both recorded the same rows or times.");
    }
    return new Pairs(
        axis,
        places.build().toArray(),
        system.build().toArray(),
        model.build().toArray(),
        basis,
        halves,
        description);
  }
}
