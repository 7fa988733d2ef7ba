package org.simaudit.data.internal.transform;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.LooseName;
import org.simaudit.data.internal.text.Dates;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.NotFinite;
import org.simaudit.data.internal.text.Stamps;
import org.simaudit.data.internal.unit.Conversion;

/** One series minus another, row by row. It holds only the values that await their other half. */
final class Difference implements Operator {
  /** One value of either series. */
  record Half(double axis, double value, boolean subtracted) {}

  private static final double HALF_A_DAY = 43_200;

  private final Input series;
  private final Reducer reducer;
  private final String otherName;
  private final Subtrahend other;
  private final MissingValues missing;
  private final Deque<Half> waiting = new ArrayDeque<>();
  private boolean aligned = true;
  private boolean overMidnight;
  private long unplaced;
  private double place = Double.NaN;

  Difference(
      Input series, Reducer reducer, String otherName, Subtrahend other, MissingValues missing) {
    this.missing = missing;
    this.series = series;
    this.reducer = reducer;
    this.otherName = otherName;
    this.other = other;
    aligned = other.serve(this);
  }

  @Override
  public void add(double axis, double value) {
    take(new Half(axis, value, false));
  }

  void subtract(double axis, double value) {
    take(new Half(axis, missing.mask(value), true));
  }

  private void take(Half half) {
    while (aligned && !waiting.isEmpty() && waiting.peek().subtracted != half.subtracted) {
      Half first = waiting.peek();
      if (first.axis == half.axis) {
        waiting.remove();
        emit(
            half.axis,
            half.subtracted ? minus(first.value, half.value) : minus(half.value, first.value));
        return;
      } else if (!byRowNumber()) {
        aligned = false;
      } else if (first.axis < half.axis) {
        emitAlone(waiting.remove());
      } else {
        emitAlone(half);
        return;
      }
    }
    if (aligned) {
      waiting.add(half);
    }
  }

  /** Keeps the sign of a run that diverged, which Inf - Inf and Inf - NaN would lose. */
  private double minus(double value, double subtracted) {
    if (Double.isFinite(value) && Double.isFinite(subtracted)) {
      return series.stamps() == Stamps.NONE ? value - subtracted : Dates.tidy(value - subtracted);
    }
    if (Double.isInfinite(subtracted)) {
      return -subtracted;
    }
    return NotFinite.is(value) || Double.isFinite(subtracted) ? value : subtracted;
  }

  private void emitAlone(Half half) {
    emit(half.axis, minus(half.value, Double.NaN));
  }

  private boolean byRowNumber() {
    return series.info().axis().kind() == Axis.Kind.ROW;
  }

  private void emit(double axis, double difference) {
    place = axis;
    emitUnplaced();
    overMidnight |=
        series.stamps() == Stamps.CLOCK_TIMES
            && Double.isFinite(difference)
            && difference < -HALF_A_DAY;
    reducer.add(axis, difference);
  }

  private void emitUnplaced() {
    for (; unplaced > 0 && !Double.isNaN(place); unplaced--) {
      reducer.add(place, Double.NaN);
    }
  }

  /** If so, a row without a place on the axis is merely a row with a missing half. */
  boolean hasAxisForAHalf() {
    String axis = LooseName.of(series.info().axis().name());
    return axis.equals(LooseName.of(otherName)) || axis.equals(LooseName.of(series.info().name()));
  }

  @Override
  public boolean unplacedRow() {
    unplaced++;
    emitUnplaced();
    return hasAxisForAHalf();
  }

  @Override
  public Reduction finish(RunEnd end) {
    while (byRowNumber() && !waiting.isEmpty()) {
      emitAlone(waiting.remove());
    }
    return cause()
        .map(
            cause ->
                Excerpt.of(otherName)
                    + " cannot be subtracted from "
                    + Excerpt.of(series.info().name())
                    + " in "
                    + series.origin()
                    + ": "
                    + cause)
        .map(Reduction::blocked)
        .orElseGet(() -> reducer.finish(end).derivedAs(info()));
  }

  private Optional<String> cause() {
    if (other.declared().size() != 1) {
      return Optional.of(
          other.declared().isEmpty()
              ? "there is no such series. Correct the source's minus attribute."
              : "several series have that name, letter case and spacing aside. Rename all but one.");
    }
    Input second = other.declared().get(0);
    return second
        .firstProblem()
        .map(problem -> "it cannot be read at line " + problem.line() + ". " + problem.message())
        .or(() -> unpaired(second))
        .or(() -> unlike(second));
  }

  private Optional<String> unpaired(Input second) {
    if (series.figures().isPresent()
        || second.figures().isPresent()
        || series.isScalar() != second.isScalar()) {
      return Optional.of(
          "one of them is recorded only for the whole run. Record each observation.");
    }
    // In a long table, a row that was never written would shift all the pairs after it.
    boolean paired = aligned && waiting.isEmpty() && !(byRowNumber() && series.isOfLongTable());
    return paired
        ? Optional.empty()
        : Optional.of(
            "their values are not in the same rows, nor at the same times. Record both for each row, or record the difference.");
  }

  private Optional<String> unlike(Input second) {
    if (series.stamps() != second.stamps()) {
      return Optional.of(
          "they are not both dates, both times of day or both numbers. Write them alike.");
    }
    if (overMidnight) {
      return Optional.of("a pair of times seems to span midnight. Write the dates as well.");
    }
    String unit = series.valueUnit();
    String otherUnit = second.valueUnit();
    return Conversion.between(unit, otherUnit).equals(Optional.of(Conversion.NONE))
        ? Optional.empty()
        : Optional.of(
            "it is in "
                + Excerpt.of(otherUnit)
                + ", not in "
                + Excerpt.of(unit)
                + ". Write both in one unit.");
  }

  private SeriesInfo info() {
    return new SeriesInfo(
        series.info().name() + " minus " + otherName, unit(), series.info().axis(), false);
  }

  private String unit() {
    if (series.stamps() != Stamps.NONE) {
      return "s";
    }
    return series.valueUnit().isEmpty() ? other.declared().get(0).valueUnit() : series.valueUnit();
  }
}
