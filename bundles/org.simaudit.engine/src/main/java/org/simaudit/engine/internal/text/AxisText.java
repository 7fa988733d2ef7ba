package org.simaudit.engine.internal.text;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.simaudit.data.Axis;

/** Places on an axis, in words. */
public final class AxisText {
  private AxisText() {}

  /** A stretch of an axis, such as "Time 0 to 600 s". */
  public static String span(Axis axis, double from, double to) {
    if (axis.kind() == Axis.Kind.DATE) {
      return date(from) + " to " + date(to);
    }
    return named(axis, "rows", Numbers.apartFrom(from, to) + " to " + Numbers.apartFrom(to, from));
  }

  /** One place on an axis, such as "Time 600 s". */
  public static String place(Axis axis, double at) {
    return axis.kind() == Axis.Kind.DATE ? date(at) : named(axis, "row", Numbers.exact(at));
  }

  /** The unit in which places on the axis are held; empty if there is none. */
  public static String unit(Axis axis) {
    return axis.kind() == Axis.Kind.DATE ? "s" : axis.unit();
  }

  private static String named(Axis axis, String rows, String numbers) {
    String name = axis.kind() == Axis.Kind.ROW ? rows : axis.name();
    String unit = name.contains("(" + axis.unit() + ")") ? "" : axis.unit();
    return (name + " " + Numbers.withUnit(numbers, unit)).strip();
  }

  private static String date(double seconds) {
    LocalDateTime time =
        LocalDateTime.ofInstant(Instant.ofEpochSecond(Math.round(seconds)), ZoneOffset.UTC);
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString().replace('T', ' ');
  }
}
