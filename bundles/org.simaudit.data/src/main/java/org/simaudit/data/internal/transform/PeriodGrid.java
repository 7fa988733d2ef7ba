package org.simaudit.data.internal.transform;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.text.Zones;

/**
 * The periods into which an axis is cut. Each has its start, but not its end.
 *
 * @param length in months if it counts those
 * @param zone whose clocks an axis of dates is cut by
 */
record PeriodGrid(double origin, double length, Kind kind, ZoneId zone) {
  private static final double HOUR = 3600;
  private static final double DAY = 86_400;
  private static final double FIRST_MONDAY = 4 * DAY;

  /** Keeps 0.3 out of the third period of 0.1, although 0.3 / 0.1 is just under 3. */
  private static final double ROUNDING = 1e-9;

  enum Kind {
    NUMBERS,
    /** Of one length, so that the hour that repeats in autumn is two periods. */
    TIMES,
    /** By the zone's clocks, so that a day may have 23 or 25 hours. */
    LOCAL_TIMES,
    MONTHS
  }

  /** The grid, unless the period is a time and the axis has no known unit of time. */
  static Optional<PeriodGrid> of(Transform.Period period, Transform transform, Axis axis) {
    ZoneId zone = transform.clock().calendar();
    if (period instanceof Transform.Months months && axis.kind() == Axis.Kind.DATE) {
      return Optional.of(new PeriodGrid(0, months.count(), Kind.MONTHS, zone));
    }
    double length = period.lengthOn(axis);
    if (Double.isNaN(length)) {
      return Optional.empty();
    }
    double from = transform.from();
    return Optional.of(
        switch (axis.kind()) {
          case DATE -> ofDates(length, zone);
          case NUMBER ->
              new PeriodGrid(Double.isFinite(from) ? from : 0, length, Kind.NUMBERS, zone);
          case ROW -> new PeriodGrid(Math.max(from, 1), length, Kind.NUMBERS, zone);
        });
  }

  private static PeriodGrid ofDates(double length, ZoneId zone) {
    double origin = length % (7 * DAY) == 0 ? FIRST_MONDAY : 0;
    if (length > HOUR && !zone.getRules().isFixedOffset()) {
      return new PeriodGrid(origin, length, Kind.LOCAL_TIMES, zone);
    }
    int offset =
        zone.getRules().getStandardOffset(Instant.parse("2020-01-01T00:00:00Z")).getTotalSeconds();
    return new PeriodGrid(origin - offset, length, Kind.TIMES, zone);
  }

  long index(double axis) {
    if (kind == Kind.MONTHS) {
      LocalDateTime time = Zones.asTime(Zones.local(axis, zone));
      return Math.floorDiv(12L * time.getYear() + time.getMonthValue() - 1, (long) length);
    }
    double place = kind == Kind.LOCAL_TIMES ? Zones.local(axis, zone) : axis;
    return (long) Math.floor((place - origin) / length + ROUNDING);
  }

  double start(long index) {
    return switch (kind) {
      case NUMBERS, TIMES -> origin + index * length;
      case LOCAL_TIMES -> Zones.instant(origin + index * length, zone);
      case MONTHS ->
          Zones.instant(
              LocalDate.of(0, 1, 1).plusMonths(index * (long) length).toEpochDay() * DAY, zone);
    };
  }

  String label(long index) {
    if (kind == Kind.NUMBERS) {
      return "from "
          + new BigDecimal(start(index), MathContext.DECIMAL64)
              .round(new MathContext(14))
              .stripTrailingZeros()
              .toPlainString();
    }
    ZonedDateTime start = Instant.ofEpochMilli(Math.round(start(index) * 1000)).atZone(zone);
    if (kind == Kind.MONTHS || length % DAY == 0) {
      return start.toLocalDate().toString();
    }
    boolean repeated = !start.equals(start.withEarlierOffsetAtOverlap());
    return start.toLocalDateTime().toString().replace('T', ' ')
        + (repeated ? start.getOffset() : "");
  }
}
