package org.simaudit.engine.internal.text;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.OptionalDouble;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.unit.Units;
import org.simaudit.engine.technique.UndecidedException;

/** Places on an axis, in words. */
public final class AxisText {
  private AxisText() {}

  /** A stretch of an axis, such as "Time 0 to 600 s". */
  public static String span(Axis axis, double from, double to) {
    if (axis.kind() == Axis.Kind.DATE) {
      return date(axis, from) + " to " + date(axis, to);
    }
    return named(axis, "rows", Numbers.apartFrom(from, to) + " to " + Numbers.apartFrom(to, from));
  }

  /** One place on an axis, such as "Time 600 s". */
  public static String place(Axis axis, double at) {
    return axis.kind() == Axis.Kind.DATE ? date(axis, at) : named(axis, "row", Numbers.exact(at));
  }

  /** The unit in which places on the axis are held; empty if there is none. */
  public static String unit(Axis axis) {
    return axis.kind() == Axis.Kind.DATE ? "s" : axis.unit();
  }

  /** The seconds in one unit of the axis, if it is known to be a time. */
  public static OptionalDouble seconds(Axis axis) {
    return Units.seconds(unit(axis));
  }

  /** A distance along an axis, such as "15 min". */
  public static String length(Axis axis, double length) {
    if (axis.kind() != Axis.Kind.DATE || length < 60) {
      return Numbers.amount(length, unit(axis));
    }
    return length >= 86_400
        ? Numbers.amount(length / 86_400, "d")
        : length >= 3600 ? Numbers.amount(length / 3600, "h") : Numbers.amount(length / 60, "min");
  }

  /** Gives up on axes whose units still differ, since no conversion is known. */
  public static void requireOneUnit(Axis system, Axis model) {
    if (!system.unit().isEmpty()
        && !model.unit().isEmpty()
        && !system.unit().equals(model.unit())) {
      throw new UndecidedException(
          "unlike-axes",
          "the system's axis is in '%s' and the model's in '%s', and no conversion is known, so their points cannot be matched. Name like axes with each dataset's 'time'."
              .formatted(system.unit(), model.unit()));
    }
  }

  private static String named(Axis axis, String rows, String numbers) {
    String name = axis.kind() == Axis.Kind.ROW ? rows : axis.name();
    String unit = name.contains("(" + axis.unit() + ")") ? "" : axis.unit();
    return (name + " " + Numbers.withUnit(numbers, unit)).strip();
  }

  private static String date(Axis axis, double seconds) {
    LocalDateTime time =
        LocalDateTime.ofInstant(Instant.ofEpochSecond(Math.round(seconds)), axis.zone());
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString().replace('T', ' ');
  }
}
