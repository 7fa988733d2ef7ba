package org.simaudit.data.internal.query;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.simaudit.data.internal.unit.Conversion;

/**
 * How far the intervals reach that start at a run's points. An end is found by its start, so that
 * rows may be left out later.
 *
 * @param mark what the file's stamps marked
 * @param starts in ascending order; empty where the step says it all
 */
public record Extents(Clock.Mark mark, UsualStep step, double[] starts, double[] ends) {
  /** Takes intervals in any order. */
  public static Extents of(Clock.Mark mark, UsualStep step, double[] starts, double[] ends) {
    int[] order = order(starts);
    return new Extents(
        mark,
        step,
        Arrays.stream(order).mapToDouble(i -> starts[i]).toArray(),
        Arrays.stream(order).mapToDouble(i -> ends[i]).toArray());
  }

  /** The rows, sorted by their place. */
  public static int[] order(double[] places) {
    IntStream rows = IntStream.range(0, places.length);
    return IntStream.range(1, places.length).allMatch(i -> places[i] >= places[i - 1])
        ? rows.toArray()
        : rows.boxed()
            .sorted(Comparator.comparingDouble(i -> places[i]))
            .mapToInt(i -> i)
            .toArray();
  }

  /** The end of an interval, given the start of the next or NaN. */
  public double endOf(double start, double next) {
    int known = Arrays.binarySearch(starts, start);
    return known >= 0 ? ends[known] : step.endOf(start, next);
  }

  Extents onAxis(Conversion by) {
    UsualStep scaled =
        new UsualStep(step.length() * by.scale(), step.regular(), step.calendar(), step.zone());
    return new Extents(mark, scaled, by.apply(starts), by.apply(ends));
  }
}
