package org.simaudit.data.internal.query;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.text.Zones;

/**
 * How long a value lasts on an axis.
 *
 * @param length the median step; NaN if there is none
 * @param regular whether the axis is a record that keeps to it, unlike a solver's or a log's
 * @param calendar the step in days or months, unless it is a fixed length
 */
public record UsualStep(double length, boolean regular, Period calendar, ZoneId zone) {
  private static final double DAY = 86_400;
  private static final double MONTH = 30.44 * DAY;

  /** Takes in the months' lengths, and a logger's jitter. */
  private static final double ALIKE = 0.15;

  /** That of some stamps, in the order of their rows. */
  public static UsualStep of(double[] stamps, Axis axis) {
    double[] steps =
        IntStream.range(1, stamps.length)
            .mapToDouble(i -> Math.abs(stamps[i] - stamps[i - 1]))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    double median = steps.length == 0 ? Double.NaN : steps[(steps.length - 1) / 2];
    long near =
        Arrays.stream(steps).filter(step -> Math.abs(step - median) <= ALIKE * median).count();
    UsualStep fixed = new UsualStep(median, 3 * near >= steps.length, Period.ZERO, axis.zone());
    if (axis.kind() != Axis.Kind.DATE || !(median >= DAY - 3600 && median < 1e4 * DAY)) {
      return fixed;
    }
    Period unit =
        median >= 28 * DAY - 3600
            ? Period.ofMonths((int) Math.round(median / MONTH))
            : Period.ofDays((int) Math.round(median / DAY));
    UsualStep dated = new UsualStep(median, fixed.regular, unit, axis.zone());
    return dated.hits(stamps) >= Math.max(1, fixed.hits(stamps)) ? dated : fixed;
  }

  private long hits(double[] stamps) {
    return IntStream.range(1, stamps.length)
        .filter(
            i -> moved(Math.min(stamps[i], stamps[i - 1]), 1) == Math.max(stamps[i], stamps[i - 1]))
        .count();
  }

  /** Whether a distance along the axis skips a step. */
  public boolean isGap(double distance) {
    return distance > 1.5 * length;
  }

  /** Where an interval ends, given the next one's start or NaN. */
  public double endOf(double start, double next) {
    return next > start && !isGap(next - start) ? next : moved(start, 1);
  }

  /** Where an interval starts, given the previous one's end or NaN. */
  public double startOf(double end, double previous) {
    return previous < end && !isGap(end - previous) ? previous : moved(end, -1);
  }

  private double moved(double stamp, int sign) {
    if (calendar.isZero()) {
      return stamp + sign * length;
    }
    LocalDateTime time = Zones.asTime(Zones.local(stamp, zone));
    LocalDate day = time.toLocalDate().plus(calendar.multipliedBy(sign));
    if (calendar.getDays() == 0 && time.plusDays(1).getDayOfMonth() == 1) {
      day = day.withDayOfMonth(day.lengthOfMonth());
    }
    return Zones.instant(day.toEpochSecond(time.toLocalTime(), ZoneOffset.UTC), zone);
  }
}
