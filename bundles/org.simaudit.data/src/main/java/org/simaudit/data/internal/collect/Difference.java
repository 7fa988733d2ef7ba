package org.simaudit.data.internal.collect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.format.table.StampSink.Stamps;
import org.simaudit.data.internal.query.LooseName;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.Units;
import org.simaudit.data.internal.transform.Reducer;

/** One series minus another, row by row. It holds only the values that await their other half. */
final class Difference implements Derived {
  /** One value of either series. */
  record Half(double axis, double value, boolean subtracted) {}

  private static final double HALF_A_DAY = 43_200;

  private final SeriesCollector series;
  private final Reducer reducer;
  private final String otherName;
  private final Subtrahend other;
  private final Deque<Half> waiting = new ArrayDeque<>();
  private boolean aligned = true;
  private boolean overMidnight;
  private long unplaced;
  private double place = Double.NaN;

  Difference(SeriesCollector series, Reducer reducer, String otherName, Subtrahend other) {
    this.series = series;
    this.reducer = reducer;
    this.otherName = otherName;
    this.other = other;
    aligned = other.serve(this);
  }

  @Override
  public Reducer reducer() {
    return reducer;
  }

  @Override
  public void add(double axis, double value) {
    take(new Half(axis, value, false));
  }

  void subtract(double axis, double value) {
    take(new Half(axis, value, true));
  }

  private void take(Half half) {
    while (aligned && !waiting.isEmpty() && waiting.peek().subtracted != half.subtracted) {
      Half first = waiting.peek();
      if (first.axis == half.axis) {
        waiting.remove();
        emit(half.axis, half.subtracted ? first.value - half.value : half.value - first.value);
        return;
      } else if (!byRowNumber()) {
        aligned = false;
      } else if (first.axis < half.axis) {
        emit(waiting.remove().axis, Double.NaN);
      } else {
        emit(half.axis, Double.NaN);
        return;
      }
    }
    if (aligned) {
      waiting.add(half);
    }
  }

  private boolean byRowNumber() {
    return series.info().axis().kind() == Axis.Kind.ROW;
  }

  private void emit(double axis, double difference) {
    place = axis;
    emitUnplaced();
    overMidnight |= series.stamps() == Stamps.CLOCK_TIMES && difference < -HALF_A_DAY;
    reducer.add(axis, series.stamps() == Stamps.NONE ? difference : Derived.ofDates(difference));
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
  public Optional<String> finish() {
    while (byRowNumber() && !waiting.isEmpty()) {
      emit(waiting.remove().axis, Double.NaN);
    }
    return cause()
        .map(
            cause ->
                Excerpt.of(otherName)
                    + " cannot be subtracted from "
                    + Excerpt.of(series.info().name())
                    + " in "
                    + series.fileName()
                    + ": "
                    + cause);
  }

  private Optional<String> cause() {
    if (other.declared().size() != 1) {
      return Optional.of(
          other.declared().isEmpty()
              ? "the file has no such series. Correct the source's minus attribute."
              : "several series have that name, letter case and spacing aside. Rename all but one.");
    }
    SeriesCollector second = other.declared().get(0);
    return second
        .firstProblem()
        .map(problem -> "it cannot be read at line " + problem.line() + ". " + problem.message())
        .or(() -> unpaired(second))
        .or(() -> unlike(second));
  }

  private Optional<String> unpaired(SeriesCollector second) {
    if (series.form() == FileData.Form.SUMMARY
        || second.form() == FileData.Form.SUMMARY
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

  private Optional<String> unlike(SeriesCollector second) {
    if (series.stamps() != second.stamps()) {
      return Optional.of(
          "they are not both dates, both times of day or both numbers. Write them alike.");
    }
    if (overMidnight) {
      return Optional.of("a pair of times seems to span midnight. Write the dates as well.");
    }
    String unit = series.valueUnit();
    String otherUnit = second.valueUnit();
    boolean same =
        unit.isEmpty()
            || otherUnit.isEmpty()
            || unit.equals(otherUnit)
            || Units.seconds(unit).isPresent()
                && Units.seconds(unit).equals(Units.seconds(otherUnit));
    return same
        ? Optional.empty()
        : Optional.of(
            "it is in "
                + Excerpt.of(otherUnit)
                + ", not in "
                + Excerpt.of(unit)
                + ". Write both in one unit.");
  }

  @Override
  public SeriesInfo info() {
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
