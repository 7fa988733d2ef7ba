package org.simaudit.engine.internal.align;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A part of the date by which a variable can be grouped. */
public enum CalendarWord {
  YEAR,
  MONTH,
  SEASON,
  WEEKDAY,
  HOUR;

  private static final List<String> SEASONS = List.of("DJF", "MAM", "JJA", "SON");
  private static final List<String> WEEKDAYS =
      List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  /** As a plan spells them. */
  public static List<String> words() {
    return Arrays.stream(values()).map(word -> word.name().toLowerCase(Locale.ROOT)).toList();
  }

  static Optional<CalendarWord> of(String name) {
    return Optional.of(words().indexOf(name))
        .filter(place -> place >= 0)
        .map(place -> values()[place]);
  }

  /** The number of a stamp's group, which sorts as the calendar does. */
  int number(double stamp, ZoneId zone) {
    LocalDateTime time =
        LocalDateTime.ofInstant(Instant.ofEpochSecond((long) Math.floor(stamp)), zone);
    return switch (this) {
      case YEAR -> time.getYear();
      case MONTH -> time.getMonthValue();
      case SEASON -> time.getMonthValue() % 12 / 3;
      case WEEKDAY -> time.getDayOfWeek().ordinal();
      case HOUR -> time.getHour();
    };
  }

  String spell(int number) {
    return this == SEASON
        ? SEASONS.get(number)
        : this == WEEKDAY ? WEEKDAYS.get(number) : Integer.toString(number);
  }
}
