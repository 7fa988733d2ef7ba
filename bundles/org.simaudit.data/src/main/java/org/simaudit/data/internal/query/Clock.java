package org.simaudit.data.internal.query;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.simaudit.data.Axis;

/**
 * How the stamps of a series are to be taken.
 *
 * @param shift how much later the axis is put
 * @param calendar the zone whose days and months the periods follow
 */
public record Clock(Mark mark, Optional<Transform.Period> shift, ZoneId calendar) {
  /** Leaves the stamps as they are. */
  public static final Clock NONE = new Clock(Mark.INSTANT, Optional.empty(), ZoneOffset.UTC);

  /** What a stamp marks: the instant of its value, or an end of the value's interval. */
  public enum Mark {
    INSTANT,
    START,
    END,
    /** An instant that has to stand for an interval, for want of a word on it. */
    ASSUMED_START
  }

  /** The shift in the unit of an axis; NaN if it is a time, and that unit is none. */
  public double shiftOn(Axis axis) {
    return shift.isEmpty() ? 0 : shift.get().lengthOn(axis);
  }

  /** For stamps that have been placed already. */
  public Clock calendarOnly() {
    return new Clock(Mark.INSTANT, Optional.empty(), calendar);
  }
}
