package org.simaudit.data.internal.query;

import java.util.Optional;

/** The running figures of one trace, and its points if they are to be kept. */
public final class RunningSummary {
  /** An observation with a finite value. */
  public record Point(double axis, double value) {}

  /**
   * What lies around a trace, which its means over time depend on.
   *
   * @param start where its window or period starts
   * @param end where that ends
   * @param heldUntil how long its last state lasts
   * @param ordered whether the series' axis never goes backwards
   */
  public record Context(
      Optional<Point> before,
      Optional<Point> after,
      double start,
      double end,
      double heldUntil,
      boolean ordered) {}

  private final CompensatedSum sum = new CompensatedSum();
  private final CompensatedSum heldArea = new CompensatedSum();
  private final CompensatedSum linearArea = new CompensatedSum();
  private long count;
  private long missing;
  private double shiftedMean;
  private double squares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private double first = Double.NaN;
  private double last = Double.NaN;
  private double start = Double.NaN;
  private double end = Double.NaN;
  private double minAt = Double.NaN;
  private double maxAt = Double.NaN;
  private double previousAxis = Double.NEGATIVE_INFINITY;
  private double smallestStep = Double.POSITIVE_INFINITY;
  private double lowestAxis = Double.POSITIVE_INFINITY;
  private double highestAxis = Double.NEGATIVE_INFINITY;
  private boolean keepsPoints;
  private DoubleList axes = new DoubleList();
  private DoubleList values = new DoubleList();

  public RunningSummary(boolean keepsPoints) {
    this.keepsPoints = keepsPoints;
  }

  public void add(double axis, double value) {
    boolean finite = Double.isFinite(value);
    if (keepsPoints) {
      axes.add(axis);
      values.add(finite ? value : Double.NaN);
    }
    if (axis - previousAxis < smallestStep) {
      smallestStep = axis - previousAxis;
    }
    previousAxis = axis;
    lowestAxis = axis < lowestAxis ? axis : lowestAxis;
    highestAxis = axis > highestAxis ? axis : highestAxis;
    if (finite) {
      observe(axis, value);
    } else {
      missing++;
    }
  }

  private void observe(double axis, double value) {
    if (count++ == 0) {
      first = value;
      start = axis;
    } else {
      heldArea.add(last * (axis - end));
      linearArea.add((last / 2 + value / 2) * (axis - end));
    }
    last = value;
    end = axis;
    sum.add(value);
    if (value < min) {
      min = value;
      minAt = axis;
    }
    if (value > max) {
      max = value;
      maxAt = axis;
    }
    // Welford's update, on differences from the first value so that a large level costs no digits.
    double shifted = value - first;
    double step = shifted - shiftedMean;
    shiftedMean += step / count;
    squares += step * (shifted - shiftedMean);
  }

  public void dropPoints() {
    keepsPoints = false;
    axes = new DoubleList();
    values = new DoubleList();
  }

  public long rows() {
    return count + missing;
  }

  boolean isOrdered() {
    return smallestStep >= 0;
  }

  /** How much of the axis the rows cover. */
  public double span() {
    return highestAxis - lowestAxis;
  }

  public Optional<Point> firstPoint() {
    return count == 0 ? Optional.empty() : Optional.of(new Point(start, first));
  }

  public Optional<Point> lastPoint() {
    return count == 0 ? Optional.empty() : Optional.of(new Point(end, last));
  }

  public Optional<Points> points(double heldUntil) {
    if (!keepsPoints) {
      return Optional.empty();
    }
    return Optional.of(new Points(axes.toArray(), values.toArray(), heldUntil));
  }

  public Summary summary(Context context) {
    double none = Double.NaN;
    return new Summary(
        count,
        missing,
        count == 0 ? none : mean(),
        count < 2 ? none : Math.sqrt(squares / (count - 1)),
        count == 0 ? none : min,
        count == 0 ? none : max,
        sum.value(),
        first,
        last,
        context.ordered ? heldMean(context) : none,
        context.ordered ? linearMean(context) : none,
        count == 0
            ? context.heldUntil - context.start
            : Math.max(context.heldUntil, end) - from(context),
        count == 0 ? context.end - context.start : linearEnd(context) - from(context),
        start,
        end,
        rows() == 0 ? none : highestAxis,
        minAt,
        maxAt,
        rows() < 2 ? none : smallestStep,
        none);
  }

  private double mean() {
    double mean = Double.isFinite(sum.value()) ? sum.value() / count : first + shiftedMean;
    return min == max ? min : mean;
  }

  private double from(Context context) {
    return context.before.isPresent() ? Math.min(context.start, start) : start;
  }

  private double linearEnd(Context context) {
    return context.after.isPresent() ? Math.max(context.end, end) : end;
  }

  private double heldMean(Context context) {
    if (count == 0) {
      return context.heldUntil > context.start
          ? context.before.map(Point::value).orElse(Double.NaN)
          : Double.NaN;
    }
    double from = from(context);
    double entering = context.before.isPresent() ? context.before.get().value() : first;
    double to = Math.max(context.heldUntil, end);
    if (min == max && (entering == min || from == start)) {
      return min;
    }
    return (entering * (start - from) + heldArea.value() + last * (to - end)) / (to - from);
  }

  /** Follows the lines to the neighbouring points as far as the window's edges. */
  private double linearMean(Context context) {
    if (count == 0) {
      boolean bridged = context.before.isPresent() && context.after.isPresent();
      return bridged
          ? interpolate(
              context.before.get(), context.after.get(), context.start / 2 + context.end / 2)
          : Double.NaN;
    }
    double from = from(context);
    double to = linearEnd(context);
    double entering =
        from < start ? interpolate(context.before.get(), new Point(start, first), from) : first;
    double leaving = to > end ? interpolate(new Point(end, last), context.after.get(), to) : last;
    if (min == max && entering == min && leaving == min) {
      return min;
    }
    return ((entering + first) / 2 * (start - from)
            + linearArea.value()
            + (last + leaving) / 2 * (to - end))
        / (to - from);
  }

  private static double interpolate(Point a, Point b, double axis) {
    return a.value + (b.value - a.value) * (axis - a.axis) / (b.axis - a.axis);
  }
}
