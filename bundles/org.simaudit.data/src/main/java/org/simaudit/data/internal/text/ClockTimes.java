package org.simaudit.data.internal.text;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times of day and durations as seconds. Anything else is NaN. */
public final class ClockTimes {
  /** What the two fields of 4:35 are. */
  public enum Pair {
    HOURS_MINUTES,
    MINUTES_SECONDS,
    UNKNOWN
  }

  private static final Pattern CLOCK =
      Pattern.compile(
          "([-+\u2212])?(?:(\\d{1,6}) ?(?:days?,?|d) )?(\\d{1,6})(?::([0-5]\\d)(?::([0-5]\\d))?([.,]\\d{1,12})?)?"
              + "(?:\\h?([ap])\\.?\\h?m\\.?)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern ISO = Pattern.compile("-?P(?:\\d+D(?:T\\d.*)?|T\\d.*)");

  private ClockTimes() {}

  public static double parse(String text, Pair pair) {
    Matcher match = CLOCK.matcher(text);
    if (!match.matches()) {
      return ISO.matcher(text).matches() ? iso(text) : Double.NaN;
    }
    if (match.group(7) != null) {
      return ofHalfDay(match);
    }
    // Python and pandas write minus an hour as -1 day, 23:00:00; others mean the sign for all.
    if (match.group(4) == null || (match.group(1) != null && match.group(2) != null)) {
      return Double.NaN;
    }
    double seconds = field(match, 2) * 86_400 + ofClock(match, pair);
    return match.group(1) == null || match.group(1).equals("+") ? seconds : -seconds;
  }

  /** Whether the text is a time or a duration, if perhaps an ambiguous one. */
  public static boolean isOne(String text) {
    return Numerals.bareDecimals(text) < 0 && !Double.isNaN(parse(text, Pair.HOURS_MINUTES));
  }

  private static double ofClock(Matcher match, Pair pair) {
    double minutes = field(match, 3) * 60 + field(match, 4);
    if (match.group(5) != null) {
      return minutes * 60 + field(match, 5) + field(match, 6);
    }
    if (match.group(2) != null) {
      return match.group(6) == null ? minutes * 60 : Double.NaN;
    }
    if (match.group(6) != null || pair == Pair.MINUTES_SECONDS || minutes == 0) {
      return minutes + field(match, 6);
    }
    return pair == Pair.HOURS_MINUTES ? minutes * 60 : Double.NaN;
  }

  private static double ofHalfDay(Matcher match) {
    double hour = field(match, 3);
    boolean strayFraction = match.group(6) != null && match.group(5) == null;
    if (hour < 1
        || hour > 12
        || match.group(1) != null
        || match.group(2) != null
        || strayFraction) {
      return Double.NaN;
    }
    double hours = hour % 12 + (match.group(7).equalsIgnoreCase("p") ? 12 : 0);
    return hours * 3600 + field(match, 4) * 60 + field(match, 5) + field(match, 6);
  }

  private static double field(Matcher match, int group) {
    return match.group(group) == null ? 0 : Numbers.parse(match.group(group).replace(',', '.'));
  }

  private static double iso(String text) {
    try {
      Duration duration = Duration.parse(text);
      return duration.getSeconds() + duration.getNano() / 1e9;
    } catch (DateTimeParseException e) {
      return Double.NaN;
    }
  }

  /** What a pattern, or a column's name such as {@code wait (mm:ss)}, says of two fields. */
  public static Pair pairIn(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.contains("h:m")) {
      return Pair.HOURS_MINUTES;
    }
    return lower.contains("m:s") || lower.contains("min:s") ? Pair.MINUTES_SECONDS : Pair.UNKNOWN;
  }

  /** Whether a date format only says what the two fields of a time are. */
  public static boolean isPattern(String pattern) {
    return pattern.strip().matches("(?i)hh?:mm|mm?:ss");
  }
}
