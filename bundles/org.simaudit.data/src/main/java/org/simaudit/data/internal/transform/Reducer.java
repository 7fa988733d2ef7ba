package org.simaudit.data.internal.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Extents;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.RunningSummary;
import org.simaudit.data.internal.query.RunningSummary.Point;
import org.simaudit.data.internal.query.Transform;

/**
 * The end of every chain: scale, shift, window, warm-up and period, and the figures of what is
 * left.
 */
final class Reducer implements Operator {

  private static final int MAX_PERIODS = 100_000;

  private final Keep keep;
  private final Divergence divergence = new Divergence();
  private final Transform transform;
  private final Optional<PeriodGrid> grid;
  private final Optional<Placement> placement;
  private final double shift;
  private final RunningSummary whole;
  private final TreeMap<Long, RunningSummary> tallies = new TreeMap<>();
  private Optional<String> obstacle = Optional.empty();
  private boolean keepsPoints;
  private long dropped;
  private long rowsInWindow;
  private boolean ordered = true;
  private double previous = Double.NEGATIVE_INFINITY;
  private double beforeAxis = Double.NaN;
  private double beforeValue;
  private Optional<Point> after = Optional.empty();
  private long currentIndex;
  private RunningSummary current;

  Reducer(Transform transform, Keep keep, Axis axis, Optional<Placement> placement) {
    this.placement = placement;
    shift = placement.map(Placement::shift).orElse(0.0);
    this.transform = transform;
    this.keep = keep;
    keepsPoints = keep != Keep.SUMMARY;
    whole = new RunningSummary(keepsPoints);
    grid = transform.period().flatMap(period -> PeriodGrid.of(period, transform, axis));
    if (transform.period().isPresent() && grid.isEmpty()) {
      obstacle =
          Optional.of(
              transform.period().get() instanceof Transform.Months
                  ? "A period of months or years needs an axis of dates. Set the dataset's time attribute to a column of dates, or its start attribute to the date at which the axis is 0."
                  : noTimeUnit(axis));
    } else if (grid.isPresent()
        && !(grid.get().length() > 0 && Double.isFinite(grid.get().length()))) {
      obstacle = Optional.of("The period has no length. Make it a positive number.");
    }
  }

  private static String noTimeUnit(Axis axis) {
    return axis.kind() == Axis.Kind.ROW
        ? "A period of time needs an axis of times, and the data has only row numbers. Set the dataset's time attribute, with dateFormat if the dates are not ISO, or give the period as a number of rows."
        : "A period of time needs the unit of the axis, and the data gives none. Give the period as a plain number, in the axis's own unit.";
  }

  @Override
  public void add(double axis, double raw) {
    addScaled(axis, Double.isFinite(raw) ? raw * transform.scale() + transform.offset() : raw);
  }

  /** Takes a value that the scale does not apply to. */
  void addScaled(double axis, double value) {
    if (placement.isEmpty()) {
      take(axis, value);
    } else if (!Double.isNaN(shift)) {
      placement.get().add(axis, value, this::take);
    }
  }

  void addInterval(double start, double end, double raw) {
    placement.ifPresent(own -> own.interval(start, end));
    add(start, raw);
  }

  /** Hears of a row's stamp, before any operator can leave the row out. */
  void see(double axis) {
    if (placement.isPresent()) {
      placement.get().see(axis);
    }
  }

  private void take(double axis, double value) {
    watchAt(axis, value);
    ordered &= axis >= previous;
    previous = axis;
    if (axis < transform.from() || axis > transform.to()) {
      noteNeighbour(axis, value);
      return;
    }
    rowsInWindow++;
    if (dropped < transform.warmup()) {
      dropped += Double.isFinite(value) ? 1 : 0;
    } else if (obstacle.isEmpty()) {
      (grid.isPresent() ? tally(grid.get().index(axis)) : whole).add(axis, value);
    }
  }

  /** Looks for divergence. The warm-up counts rows here, or a run could hide in it for good. */
  void watch(double stamp, double value) {
    watchAt(stamp + shift, value);
  }

  private void watchAt(double axis, double value) {
    if (Double.isFinite(value)) {
      divergence.recover();
    } else if (axis >= transform.from()
        && axis <= transform.to()
        && rowsInWindow >= transform.warmup()) {
      divergence.see(axis, value);
    }
  }

  /** Whether the window takes in the earlier place, and no period ends between the two. */
  boolean keepsTogether(double earlier, double later) {
    return earlier + shift >= transform.from()
        && (grid.isEmpty() || grid.get().index(earlier + shift) == grid.get().index(later + shift));
  }

  private void noteNeighbour(double axis, double value) {
    if (!Double.isFinite(value)) {
      return;
    }
    if (axis < transform.from()) {
      beforeAxis = axis;
      beforeValue = value;
    } else if (after.isEmpty()) {
      after = Optional.of(new Point(axis, value));
    }
  }

  private RunningSummary tally(long index) {
    if (current == null || index != currentIndex) {
      currentIndex = index;
      current = tallies.computeIfAbsent(index, key -> new RunningSummary(keepsPoints));
      if (tallies.size() > 1 && keepsPoints && keep == Keep.POINTS_IF_ONE_RUN) {
        dropPoints();
      }
      if (tallies.size() > MAX_PERIODS) {
        obstacle = Optional.of(tooManyPeriods());
      }
    }
    return current;
  }

  private static String tooManyPeriods() {
    return "The period cuts a run into more than "
        + MAX_PERIODS
        + " parts. Make it longer, or narrow the run with from and to.";
  }

  void dropPoints() {
    keepsPoints = false;
    placement.ifPresent(Placement::dropIntervals);
    whole.dropPoints();
    tallies.values().forEach(RunningSummary::dropPoints);
  }

  @Override
  public Reduction finish(RunEnd end) {
    if (placement.isEmpty()) {
      return reduced(end);
    }
    Placement placed = placement.get();
    placed.flush(this::take);
    Optional<Extents> extents = placed.extents();
    return placed
        .obstacle()
        .map(Reduction::blocked)
        .orElseGet(() -> reduced(new RunEnd(end.axis() + shift, end.stated())))
        .withPoints(points -> points.over(extents));
  }

  private Reduction reduced(RunEnd end) {
    if (obstacle.isPresent()) {
      return Reduction.blocked(obstacle.get());
    }
    double reached = Math.max(end.axis(), previous);
    // Where the file does not state its end, "to" is the modeler's word for it.
    double heldUntil =
        Double.isFinite(transform.to()) && !end.stated()
            ? transform.to()
            : Math.min(transform.to(), reached);
    if (grid.isPresent() && !tallies.isEmpty()) {
      return periods(grid.get(), Math.min(transform.to(), reached), heldUntil);
    }
    // The state before a window that lies wholly after the data says nothing about that window.
    Optional<Point> before =
        reached > transform.from() || whole.rows() > 0 ? before() : Optional.empty();
    RunningSummary.Context context =
        new RunningSummary.Context(
            before, after, transform.from(), transform.to(), heldUntil, ordered);

    return Reduction.of(
            List.of(Reduction.Part.whole(whole.summary(context), whole.points(heldUntil))))
        .divergingAt(divergence.place());
  }

  /** The state on entering the window, unless a warm-up discards the window's start. */
  private Optional<Point> before() {
    return Double.isNaN(beforeAxis) || transform.warmup() > 0
        ? Optional.empty()
        : Optional.of(new Point(beforeAxis, beforeValue));
  }

  private Reduction periods(PeriodGrid periods, double reached, double heldUntil) {
    long first = before().isPresent() ? periods.index(transform.from()) : tallies.firstKey();
    long last = Math.max(tallies.lastKey(), periods.index(reached) - 1);
    if ((double) last - first >= MAX_PERIODS || last == Long.MAX_VALUE || first == Long.MIN_VALUE) {
      return Reduction.blocked(tooManyPeriods());
    }
    TreeMap<Long, Point> firstPoints = new TreeMap<>();
    tallies.forEach(
        (index, tally) -> tally.firstPoint().ifPresent(point -> firstPoints.put(index, point)));
    List<Reduction.Part> parts = new ArrayList<>();
    Optional<Point> before = before();
    for (long index = first; index <= last; index++) {
      RunningSummary tally = tallies.getOrDefault(index, new RunningSummary(keepsPoints));
      Optional<Point> next =
          Optional.ofNullable(firstPoints.higherKey(index)).map(firstPoints::get).or(() -> after);
      double start = Math.max(periods.start(index), transform.from());
      double end = Math.min(periods.start(index + 1), transform.to());
      boolean cutShort =
          (index == first && (before.isEmpty() || start > periods.start(index)))
              || (index == last && periods.index(reached) == index);
      double held = Math.min(end, heldUntil);
      parts.add(
          new Reduction.Part(
              periods.label(index),
              OptionalDouble.of(periods.start(index)),
              cutShort && isStub(tally),
              tally.summary(new RunningSummary.Context(before, next, start, end, held, ordered)),
              tally.points(held)));
      before = tally.lastPoint().isPresent() ? tally.lastPoint() : before;
    }
    return Reduction.of(parts).divergingAt(divergence.place());
  }

  /**
   * Whether a period at either end is far smaller than is usual, like the single row at 100 when 0
   * to 100 is cut into tens. As a run of its own, it would widen every interval. The measure is the
   * other periods and not the clock, so that a day of office hours is whole.
   */
  private boolean isStub(RunningSummary tally) {
    return tally.rows() < medianOfOthers(tally, RunningSummary::rows) / 2
        && tally.span() < medianOfOthers(tally, RunningSummary::span) / 2;
  }

  private double medianOfOthers(RunningSummary tally, ToDoubleFunction<RunningSummary> measure) {
    double[] sorted =
        tallies.values().stream()
            .filter(other -> other != tally)
            .mapToDouble(measure)
            .sorted()
            .toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
