package org.simaudit.data.internal.read;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.text.Zones;
import org.simaudit.data.internal.transform.PointBuffer;

/** The rows of one series that state their own ends, as bills do. They may come in any order. */
final class StatedIntervals {
  private static final double DAY = 86_400;

  private record Row(long line, double start, double end) {}

  private final List<Row> rows = new ArrayList<>();
  private final Axis axis;

  StatedIntervals(Axis axis) {
    this.axis = axis;
  }

  void add(long line, double start, double end) {
    rows.add(new Row(line, start, end));
  }

  /** Each start with its end. The sink hears of those that are empty or overlap. */
  PointBuffer settle(SeriesSink sink) {
    rows.sort(Comparator.comparingDouble(Row::start));
    boolean inclusive = includeEndDays();
    PointBuffer intervals = new PointBuffer();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double next = i + 1 < rows.size() ? rows.get(i + 1).start : Double.POSITIVE_INFINITY;
      double end =
          inclusive ? dayAfter(row.end) : Math.max(row.end, Math.min(next, rounded(row.end)));
      if (end <= row.start) {
        sink.problem(
            row.line,
            "bad-interval",
            "This row's interval does not end after its start. Correct the row, or swap the dataset's time and until attributes.");
      } else if (next < end) {
        sink.problem(
            rows.get(i + 1).line,
            "overlapping-intervals",
            "This row's interval overlaps that of line %s, so a part would count twice. Correct one of them, or split the rows with the dataset's run attribute."
                .formatted(row.line));
      }
      intervals.add(row.start, end);
    }
    return intervals;
  }

  /** Whether rows start the day after the one before, and none on its end day. Some may be lost. */
  private boolean includeEndDays() {
    boolean any = false;
    for (int i = 1; i < rows.size() && axis.kind() == Axis.Kind.DATE; i++) {
      double end = rows.get(i - 1).end;
      if (rows.get(i).start == end || !timeOfDay(end).equals(LocalTime.MIDNIGHT)) {
        return false;
      }
      any |= rows.get(i).start == dayAfter(end);
    }
    return any;
  }

  /** A day that ends at 23:59 is whole. */
  private double rounded(double end) {
    return axis.kind() == Axis.Kind.DATE && !timeOfDay(end).isBefore(LocalTime.of(23, 59))
        ? Zones.instant(Math.ceil(Zones.local(end, axis.zone()) / DAY) * DAY, axis.zone())
        : end;
  }

  private LocalTime timeOfDay(double instant) {
    return Zones.asTime(Zones.local(instant, axis.zone())).toLocalTime();
  }

  private double dayAfter(double instant) {
    return Zones.instant(Zones.local(instant, axis.zone()) + DAY, axis.zone());
  }
}
