package org.simaudit.data.internal.text;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads dates as seconds since 1970. A date with no zone is taken as UTC, so its days are even. */
public final class Dates {
  /** ISO 8601: a date, then perhaps a time after a T or a space, then perhaps an offset. */
  public static final Dates ISO =
      new Dates(
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .append(DateTimeFormatter.ISO_LOCAL_DATE)
              .appendPattern("[['T'][ ]")
              .append(DateTimeFormatter.ISO_LOCAL_TIME)
              .appendPattern("[ ][XXX][X]]"),
          false);

  /** Two-digit years run from 1969 to 2068, as in POSIX, and not from 2000 as in Java. */
  static final int LAST_SHORT_YEAR = 2068;

  private static final Pattern SHORT_YEAR = Pattern.compile("(?<![yu])(?:yy|uu)(?![yu])");

  private final DateTimeFormatter formatter;
  private final boolean shortYear;

  private Dates(DateTimeFormatterBuilder builder, boolean shortYear) {
    this.shortYear = shortYear;
    formatter = builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
  }

  /**
   * Dates in a pattern of {@link DateTimeFormatter}.
   *
   * @throws IllegalArgumentException if it is no pattern, or does not give a whole date
   */
  public static Dates of(String pattern) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    Dates dates =
        new Dates(
            builder.appendPattern(pattern).parseDefaulting(ChronoField.ERA, 1),
            SHORT_YEAR.matcher(pattern).find());
    ZonedDateTime probe = LocalDateTime.of(2025, 11, 23, 16, 0).atZone(ZoneOffset.UTC);
    if (Double.isNaN(dates.parse(dates.formatter.format(probe)))) {
      throw new IllegalArgumentException("it does not give a whole date and hour");
    }
    return dates;
  }

  /** The seconds since 1970, or NaN if the text is no such date. */
  public double parse(String text) {
    try {
      // Most text fails here, without the cost of an exception.
      boolean fits = formatter.parseUnresolved(text, new ParsePosition(0)) != null;
      return fits ? seconds(formatter.parse(text)) : Double.NaN;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  /** Whether the text is such a date, with a zone or an offset. */
  public boolean statesZone(String text) {
    return !Double.isNaN(parse(text))
        && formatter.parse(text).query(TemporalQueries.zone()) != null;
  }

  /**
   * Rounds the seconds between two dates, whose noise of a fifth of a microsecond breaks up ties.
   */
  public static double tidy(double seconds) {
    return Math.rint(seconds * 1e6) / 1e6;
  }

  private double seconds(TemporalAccessor parsed) {
    LocalTime time = parsed.query(TemporalQueries.localTime());
    if (time == null && hasPartOfATime(parsed)) {
      return Double.NaN;
    }
    ZoneId zone = Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), ZoneOffset.UTC);
    LocalDate day = LocalDate.from(parsed);
    day = shortYear && day.getYear() > LAST_SHORT_YEAR ? day.minusYears(100) : day;
    ZonedDateTime moment = day.atTime(time == null ? LocalTime.MIDNIGHT : time).atZone(zone);
    return moment.toEpochSecond() + moment.getNano() / 1e9;
  }

  /** An hour from 1 to 12 with no AM or PM must not pass for midnight. */
  private static boolean hasPartOfATime(TemporalAccessor parsed) {
    return parsed.isSupported(ChronoField.HOUR_OF_AMPM)
        || parsed.isSupported(ChronoField.MINUTE_OF_HOUR);
  }
}
