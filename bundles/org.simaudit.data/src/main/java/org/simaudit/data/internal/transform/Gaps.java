package org.simaudit.data.internal.transform;

import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.text.Dates;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.Stamps;

/** The time from each stamp to the next, placed at the later one. */
final class Gaps implements Operator {
  private final Input series;
  private final Reducer reducer;
  private final boolean onAxis;
  private long count;
  private long firstBackwards;
  private double previous = Double.NaN;
  private double previousPlace;
  private double latest = Double.NEGATIVE_INFINITY;

  /** Takes the stamps from the series' axis, or else from its values. */
  Gaps(Input series, Reducer reducer, boolean onAxis) {
    this.series = series;
    this.reducer = reducer;
    this.onAxis = onAxis;
  }

  @Override
  public void add(double axis, double value) {
    reducer.watch(axis, value);
    if (onAxis && !Double.isFinite(value)) {
      return;
    }
    double stamp = onAxis ? axis : Double.isFinite(value) ? value : Double.NaN;
    count++;
    if (stamp < latest && firstBackwards == 0) {
      firstBackwards = count;
    }
    latest = stamp > latest ? stamp : latest;
    // The night between two days' logs is no gap of either day.
    if (count > 1 && reducer.keepsTogether(previousPlace, axis)) {
      reducer.add(axis, dated() ? Dates.tidy(stamp - previous) : stamp - previous);
    }
    previous = stamp;
    previousPlace = axis;
  }

  /** Two gaps must not merge into one because the stamp between them is lost. */
  @Override
  public boolean unplacedRow() {
    if (!onAxis && count > 0) {
      add(previousPlace, Double.NaN);
    }
    return false;
  }

  private boolean dated() {
    return onAxis ? series.info().axis().kind() == Axis.Kind.DATE : series.stamps() != Stamps.NONE;
  }

  @Override
  public Reduction finish(RunEnd end) {
    return obstacle()
        .map(Reduction::blocked)
        .orElseGet(() -> reducer.finish(end).derivedAs(info()));
  }

  private Optional<String> obstacle() {
    String name = Excerpt.of(series.info().name());
    if (series.isScalar() || series.figures().isPresent()) {
      return Optional.of(
          name + " is recorded only for the whole run, so it has no gaps. Record each time stamp.");
    }
    if (onAxis && series.info().axis().kind() == Axis.Kind.ROW) {
      return Optional.of(
          name
              + " has only row numbers for an axis. Set the dataset's time attribute, or take the gaps of the column of time stamps with derive=\"gaps\".");
    }
    return firstBackwards == 0
        ? Optional.empty()
        : Optional.of(
            "Time stamp "
                + firstBackwards
                + " of "
                + name
                + " in "
                + series.origin()
                + " is earlier than the one before it, so a gap would be negative. Sort the rows by time, or split them with the dataset's run attribute.");
  }

  private SeriesInfo info() {
    return new SeriesInfo("gaps of " + series.info().name(), unit(), series.info().axis(), false);
  }

  private String unit() {
    return dated() ? "s" : onAxis ? series.info().axis().unit() : series.valueUnit();
  }
}
