package org.simaudit.data.internal.transform;

import java.util.Optional;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.text.Excerpt;

/** The amount from each cumulative reading to the next, placed at the earlier one. */
final class Increments implements Operator {
  private final Input series;
  private final Reducer reducer;
  private long count;
  private long firstOutOfOrder;
  private double previous;
  private double start;
  private double shortest = Double.POSITIVE_INFINITY;

  Increments(Input series, Reducer reducer) {
    this.series = series;
    this.reducer = reducer;
  }

  @Override
  public void add(double axis, double value) {
    if (count++ > 0) {
      if (axis > start) {
        reducer.addInterval(start, axis, amount(axis, value));
      } else if (firstOutOfOrder == 0 && (axis < start || Double.compare(value, previous) != 0)) {
        firstOutOfOrder = count;
      }
    } else {
      reducer.watch(axis, value);
    }
    previous = value;
    start = axis;
  }

  private double amount(double end, double reading) {
    double length = end - start;
    shortest = Math.min(shortest, length);
    if (!Double.isFinite(reading)) {
      return reading;
    }
    // Nobody knows how the amount of a gap divides among the periods that it spans.
    boolean spans = length > 1.5 * shortest && !reducer.keepsTogether(start, end - length / 1e4);
    return Double.isFinite(previous) && reading >= previous && !spans
        ? reading - previous
        : Double.NaN;
  }

  @Override
  public Reduction finish(RunEnd end) {
    SeriesInfo own = series.info();
    SeriesInfo info =
        new SeriesInfo("increments of " + own.name(), series.valueUnit(), own.axis(), false);
    return obstacle().map(Reduction::blocked).orElseGet(() -> reducer.finish(end).derivedAs(info));
  }

  private Optional<String> obstacle() {
    String name = Excerpt.of(series.info().name());
    if (series.isScalar() || series.figures().isPresent()) {
      return Optional.of(
          name
              + " is recorded only for the whole run, so it has no increments. Record each reading.");
    }
    return Optional.of(
            "Reading %s of %s in %s is no later than the one before it. Sort the rows by time, split them with the dataset's run attribute, or set its zone if the clocks went back."
                .formatted(firstOutOfOrder, name, series.origin()))
        .filter(any -> firstOutOfOrder > 0);
  }
}
