package org.simaudit.data.internal.format.table;

import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.Zones;

/** Applies a dataset's {@code zone} and {@code until} to the rows of one run. */
final class RowTimes {
  private final Layout layout;
  private final Map<String, LocalClock> clocks = new HashMap<>();

  RowTimes(Layout layout) {
    this.layout = layout;
  }

  /** The row's place on the axis, given its stamp as UTC. Its series hear of its end. */
  double place(Row row, double stamp, TableRun.Column[] columns) throws FormatException {
    double place = stamp;
    boolean byOrder = false;
    int axis = layout.axisColumn();
    if (layout.zone().isPresent() && layout.isDated(axis)) {
      // Each series of a long table goes through the hours for itself.
      String series = layout.longColumns().map(own -> row.text(own.names())).orElse("");
      LocalClock clock =
          clocks.computeIfAbsent(
              series, any -> new LocalClock(layout.zone().get(), layout.endsIntervals()));
      place =
          layout.isLocal(row, axis) ? clock.next(stamp, layout.isWholeDay(row)) : clock.at(stamp);
      byOrder = clock.wentByOrder();
    }
    if (Double.isNaN(place)) {
      throw skipped(row, stamp);
    }
    double end = layout.untilColumn() == Layout.NONE ? Double.NaN : end(row, place);
    for (TableRun.Column column : columns) {
      if (column.sink() instanceof ColumnSink sink) {
        if (byOrder) {
          sink.placedByOrder();
        }
        if (!Double.isNaN(end)) {
          sink.interval(row.line(), place, end);
        }
      }
    }
    return place;
  }

  private double end(Row row, double start) throws FormatException {
    int column = layout.untilColumn();
    double end = instant(row, column, layout.value(row, column), Math.nextUp(start));
    if (!Double.isFinite(end) || layout.isDated(column) != layout.isDated(layout.axisColumn())) {
      throw new FormatException(
          row.line(),
          "bad-interval",
          "%s in %s is no end for an interval that starts at %s. Correct the cell, or the dataset's until attribute."
              .formatted(
                  Excerpt.of(row.text(column)),
                  Excerpt.of(layout.name(column)),
                  Excerpt.of(row.text(layout.axisColumn()))));
    }
    return end;
  }

  /** A cell's value, with a local date as an instant: of two, the first that is not too early. */
  double instant(Row row, int column, double value, double earliest) {
    Optional<ZoneId> zone = layout.zone();
    if (zone.isEmpty()
        || !layout.isDated(column)
        || !Double.isFinite(value)
        || !layout.isLocal(row, column)) {
      return value;
    }
    double first = Zones.instant(value, zone.get());
    ZoneOffsetTransition change = zone.get().getRules().getTransition(Zones.asTime(value));
    return change != null && change.isOverlap() && first < earliest
        ? value - change.getOffsetAfter().getTotalSeconds()
        : first;
  }

  private FormatException skipped(Row row, double stamp) {
    ZoneId zone = layout.zone().orElseThrow();
    return new FormatException(
        row.line(),
        "skipped-time",
        "%s is no time in %s, where the clocks go forward then. If the stamps ignore daylight time, set the dataset's zone attribute to %s; otherwise correct the cell."
            .formatted(
                Zones.asTime(stamp).toString().replace('T', ' '),
                zone,
                zone.getRules().getStandardOffset(Zones.asTime(stamp).atZone(zone).toInstant())));
  }
}
