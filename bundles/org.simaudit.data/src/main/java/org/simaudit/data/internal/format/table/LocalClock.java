package org.simaudit.data.internal.format.table;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;
import org.simaudit.data.internal.text.Zones;

/** Turns the local stamps of one series into instants. Row order tells a repeated hour apart. */
final class LocalClock {
  private final ZoneId zone;
  private final boolean endsIntervals;
  private double previous = Double.NaN;
  private double step = Double.NaN;
  private double shortest = Double.POSITIVE_INFINITY;
  private int rowsAtStamp;
  private int rowsAtStampBefore;
  private boolean wentByOrder;

  /** A stamp that ends an interval may be read off the clock just before it is changed. */
  LocalClock(ZoneId zone, boolean endsIntervals) {
    this.zone = zone;
    this.endsIntervals = endsIntervals;
  }

  /** The instant of the next row; NaN if the clocks skip its time. */
  double next(double local, boolean wholeDay) {
    LocalDateTime time = Zones.asTime(local);
    ZoneOffsetTransition change =
        Optional.ofNullable(zone.getRules().getTransition(time))
            .orElseGet(
                () -> endsIntervals ? zone.getRules().getTransition(time.minusSeconds(1)) : null);
    if (change == null || wholeDay) {
      return at(Zones.instant(local, zone));
    }
    double before = local - change.getOffsetBefore().getTotalSeconds();
    double after = local - change.getOffsetAfter().getTotalSeconds();
    wentByOrder = true;
    if (change.isOverlap()) {
      return at(choose(before, after, time.equals(change.getDateTimeBefore())));
    }
    boolean edge =
        time.equals(change.getDateTimeBefore()) || time.equals(change.getDateTimeAfter());
    // A logger that knows no daylight time writes both edges of the gap.
    boolean both = previous == change.toEpochSecond() && rowsAtStamp >= rowsAtStampBefore;
    return endsIntervals && edge && !both ? at(change.toEpochSecond()) : Double.NaN;
  }

  private double choose(double early, double late, boolean atEdge) {
    if (previous < early && previous + shortest == late) {
      return late;
    }
    double repeated = late - early;
    // Only steps as long as the repeated time show one stamp twice in a row.
    boolean twice = !(Math.abs(step) < repeated) && rowsAtStamp >= rowsAtStampBefore;
    if (previous > late && previous - late <= repeated || step < 0 && previous <= late) {
      return previous > late || previous == late && !twice ? late : early;
    }
    return inRisingRows(early, late, atEdge, twice);
  }

  private double inRisingRows(double early, double late, boolean atEdge, boolean twice) {
    if (atEdge && !(previous >= early - (late - early))) {
      return late;
    }
    return previous <= late && (previous > early || previous == early && (twice || atEdge))
        ? late
        : early;
  }

  /** Notes the instant of a row. */
  double at(double instant) {
    if (instant != previous) {
      step = instant - previous;
      shortest = Math.abs(step) < shortest ? Math.abs(step) : shortest;
      rowsAtStampBefore = rowsAtStamp;
      rowsAtStamp = 0;
      previous = instant;
    }
    rowsAtStamp++;
    return instant;
  }

  /** Whether an instant has depended on the rows before it since this was last asked. */
  boolean wentByOrder() {
    boolean went = wentByOrder;
    wentByOrder = false;
    return went;
  }
}
