package org.simaudit.model.internal.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.simaudit.model.Statistic;

/** What an attribute holds. The model keeps most as text, so that a spelling survives saving. */
public enum ValueKind {
  TEXT,
  /** One word of an enumeration, or a boolean. */
  CHOICE,
  /** The name of a column of the dataset's files. */
  COLUMN,
  /** Names of columns or run attributes, separated by semicolons. */
  COLUMNS(ValueKind::names, "Write names with ; between them, or remove it."),
  /** The same, or words of the calendar. */
  GROUPS(ValueKind::names, "Write names with ; between them, or remove it."),
  /** Arithmetic or a condition, which only the engine can parse. */
  EXPRESSION,
  /** A unit of measurement, which only the engine knows. */
  UNIT,
  SHIFT(
      Values::shift,
      "Write a length on the axis or a time, such as -30 or 1h (ms, s, min, h, d or w)."),
  /** The id of a file format, which only the reader can check. */
  FORMAT,
  /** The codes of checks, which only the engine knows. */
  CHECKS,
  SERIES(text -> Optional.of(text).filter(name -> !name.isBlank()), "Name a series, or remove it."),
  NUMBER(Values::number, "Write a finite number with a decimal point, such as 0.5."),
  AXIS_POINT(
      Values::axisPoint, "Write a number, or a date such as 2024-03-31 or 2024-03-31T08:00."),
  DATE(Values::instant, "Write a date such as 2024-03-31 or 2024-03-31T08:00."),
  ZONE(
      Values::zone,
      "Write a region and a city, such as Europe/Berlin, or an offset from UTC, such as +10:00."),
  PAIRS(
      Values::where,
      "Write name=value pairs with ; between them and each name once, such as \"a=3; b=x\"."),
  WARMUP(Values::warmup, "Write a count of observations, such as 100, or auto."),
  PERIOD(
      Values::period,
      "Write a positive length on the axis, or a time such as 15min (ms, s, min, h, d, w, mo or y)."),
  STATISTIC(
      Values::statistic,
      "Write " + String.join(", ", statistics()) + ", or another percentile from p0 to p100.");

  private final Function<String, Optional<?>> parser;
  private final String wayOut;

  ValueKind() {
    this(Optional::of, "");
  }

  ValueKind(Function<String, Optional<?>> parser, String wayOut) {
    this.parser = parser;
    this.wayOut = wayOut;
  }

  boolean accepts(String text) {
    return parser.apply(text).isPresent();
  }

  String wayOut() {
    return wayOut;
  }

  List<String> offers() {
    return this == STATISTIC ? statistics() : List.of();
  }

  private static Optional<List<String>> names(String text) {
    return Optional.of(Values.list(text)).filter(names -> !names.isEmpty());
  }

  private static List<String> statistics() {
    return Arrays.stream(Statistic.Kind.values())
        .map(kind -> new Statistic(kind, kind == Statistic.Kind.PERCENTILE ? 90 : 0).toString())
        .toList();
  }
}
