package org.simaudit.data.internal.transform;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Clock;
import org.simaudit.data.internal.query.Clock.Mark;
import org.simaudit.data.internal.query.Extents;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.query.UsualStep;
import org.simaudit.data.internal.text.Excerpt;

/**
 * Puts each value at the start of its interval, and shifts it. Windows and periods include their
 * start, so the hour that ends at 24:00 must lie at 23:00 to count for its day.
 */
final class Placement {
  /** Takes the values at their places. */
  interface Taker {
    void take(double place, double value);
  }

  /** The stamps that tell the usual step. Values that end their intervals wait for them. */
  private static final int SAMPLED = 500;

  private final Input input;
  private final Axis axis;
  private final Mark mark;
  private final boolean stated;
  private final double shift;
  private final PointBuffer sample = new PointBuffer();
  private final PointBuffer intervals = new PointBuffer();
  private PointBuffer waiting = new PointBuffer();
  private Optional<UsualStep> step = Optional.empty();
  private boolean keepsIntervals;
  private double lastEnd = Double.NaN;
  private double lastStart;

  private Placement(Transform transform, Input input, boolean keepsPoints) {
    this.input = input;
    axis = input.info().axis();
    mark =
        input.startsIntervals() || transform.takesIncrements()
            ? Mark.START
            : transform.clock().mark();
    stated = transform.clock().mark() == Mark.START || transform.clock().mark() == Mark.END;
    shift = transform.clock().shiftOn(axis);
    keepsIntervals = keepsPoints;
  }

  /** Empty where the stamps are their own places, and nobody can ask for more. */
  static Optional<Placement> of(Transform transform, Input input, boolean keepsPoints) {
    Clock clock = transform.clock();
    return clock.mark() != Mark.INSTANT
            || clock.shift().isPresent()
            || keepsPoints && (input.startsIntervals() || transform.takesIncrements())
        ? Optional.of(new Placement(transform, input, keepsPoints))
        : Optional.empty();
  }

  double shift() {
    return shift;
  }

  /** Hears of each row, also those that are left out later. */
  void see(double stamp) {
    int size = sample.size();
    if (size < SAMPLED && (size == 0 || sample.axis(size - 1) != stamp)) {
      sample.add(stamp, 0);
    }
  }

  void add(double stamp, double value, Taker taker) {
    if (mark != Mark.END || axis.kind() == Axis.Kind.ROW) {
      taker.take(stamp + shift, value);
    } else if (step.isEmpty()) {
      waiting.add(stamp, value);
      if (sample.size() == SAMPLED) {
        flush(taker);
      }
    } else {
      if (stamp != lastEnd) {
        lastStart = step.get().startOf(stamp, lastEnd);
        lastEnd = stamp;
        interval(lastStart, stamp);
      }
      taker.take(lastStart + shift, value);
    }
  }

  /** Notes where an interval ends. */
  void interval(double start, double end) {
    if (keepsIntervals) {
      intervals.add(start + shift, end + shift);
    }
  }

  void dropIntervals() {
    keepsIntervals = false;
  }

  /** Passes on the values that wait, if there is a step to go by. */
  void flush(Taker taker) {
    if (waiting.size() > 0 && sample.size() > 1) {
      step = Optional.of(usualStep());
      PointBuffer rows = waiting;
      waiting = new PointBuffer();
      for (int i = 0; i < rows.size(); i++) {
        add(rows.axis(i), rows.value(i), taker);
      }
    }
  }

  private UsualStep usualStep() {
    return UsualStep.of(
        IntStream.range(0, sample.size()).mapToDouble(sample::axis).toArray(), axis);
  }

  Optional<String> obstacle() {
    String name = Excerpt.of(input.info().name());
    if (input.isScalar() || input.figures().isPresent()) {
      return Optional.empty();
    }
    if (Double.isNaN(shift)) {
      return Optional.of(
          "A shift by a time needs an axis of times, and "
              + name
              + " has none with a known unit. Give the shift as a plain number, in the axis's own unit.");
    }
    if (axis.kind() == Axis.Kind.ROW && stated) {
      return Optional.of(
          "Intervals need an axis, and "
              + name
              + " has only row numbers. Set the dataset's time attribute, or remove stamps.");
    }
    return Optional.of(
            name
                + " has a single stamp in "
                + input.origin()
                + ", so its interval has no known length. Give its start, and name its end with the dataset's until attribute.")
        .filter(any -> waiting.size() > 0);
  }

  /** Empty for instants, and where no points are kept. */
  Optional<Extents> extents() {
    if (!keepsIntervals || mark == Mark.INSTANT || axis.kind() == Axis.Kind.ROW) {
      return Optional.empty();
    }
    PointBuffer known = intervals.size() > 0 ? intervals : input.intervals();
    double by = known == intervals ? 0 : shift;
    double[] starts = new double[known.size()];
    double[] ends = new double[known.size()];
    Arrays.setAll(starts, i -> known.axis(i) + by);
    Arrays.setAll(ends, i -> known.value(i) + by);
    return Optional.of(Extents.of(mark, usualStep(), starts, ends));
  }
}
