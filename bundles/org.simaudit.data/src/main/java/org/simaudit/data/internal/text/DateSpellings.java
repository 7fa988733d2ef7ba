package org.simaudit.data.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates in their usual spellings as seconds since 1970. Anything else is NaN. */
public final class DateSpellings {
  private static final int DAY = 86_400;
  private static final int MAX_LENGTH = 80;
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? )?";
  private static final Pattern FIGURES =
      pattern("(\\d{1,4})([-/.]) ?(\\d{1,2})\\2 ?(\\d{1,4})(?!\\d)");
  private static final Pattern COMPACT = pattern("(\\d{4})(\\d\\d)(\\d\\d)(?=T\\d)");
  private static final Pattern DAY_NAME =
      pattern(
          "(\\d{1,2}|\\d{4})(?:st|nd|rd|th|\\.)?[-/ ]?([a-z]{3,9})\\.?,?[-/ ]?(\\d{4}|\\d\\d?)(?!\\d)");
  private static final Pattern NAME_DAY =
      pattern("([a-z]{3,9})\\.?[-/ ] ?(\\d{1,2})(?:st|nd|rd|th)?,?[-/ ](\\d{4})(?!\\d)");
  private static final Pattern TIME =
      Pattern.compile(
          "(?:[T_:]|,?\\h+(?:at )?)(?:(\\d{1,2}(?::\\d\\d){0,2}(?:[.,]\\d+)?\\h?[ap]\\.?m\\.?|\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?)"
              + "|(?<=T)(\\d\\d)(\\d\\d)(\\d\\d(?:[.,]\\d+)?)?)"
              + " ?(?:(?:UTC|GMT)?([-+]\\d\\d?(?::?\\d\\d)?)(?: ?[\\[(]?[a-z][\\w/ ]*[\\])]?)?|([a-z][\\w/]*))?",
          Pattern.CASE_INSENSITIVE);

  /** Hours from UTC. CST, IST and BST are left out, since each names several zones. */
  private static final Map<String, Integer> ZONES =
      Map.ofEntries(
          Map.entry("Z", 0),
          Map.entry("UTC", 0),
          Map.entry("GMT", 0),
          Map.entry("CET", 1),
          Map.entry("CEST", 2),
          Map.entry("EET", 2),
          Map.entry("EEST", 3),
          Map.entry("JST", 9),
          Map.entry("EST", -5),
          Map.entry("EDT", -4),
          Map.entry("MST", -7),
          Map.entry("MDT", -6),
          Map.entry("PST", -8),
          Map.entry("PDT", -7));

  private DateSpellings() {}

  private static Pattern pattern(String date) {
    return Pattern.compile(WEEKDAY + date, Pattern.CASE_INSENSITIVE);
  }

  /** Whether a date ends with a zone or an offset. */
  public static boolean statesZone(String text) {
    return timeIn(text).filter(time -> time.group(5) != null || time.group(6) != null).isPresent();
  }

  /** The offset that a date ends with, or else UTC. */
  public static ZoneOffset zoneIn(String text) {
    try {
      return ZoneOffset.ofTotalSeconds(
          timeIn(text).map(time -> (int) offset(time.group(5), time.group(6), 0)).orElse(0));
    } catch (DateTimeException e) {
      return ZoneOffset.UTC;
    }
  }

  private static Optional<Matcher> timeIn(String text) {
    Matcher time = TIME.matcher(text);
    for (int start = 0; start < Math.min(text.length(), MAX_LENGTH); start++) {
      if (time.region(start, text.length()).matches()) {
        return Optional.of(time);
      }
    }
    return Optional.empty();
  }

  /** The order counts only for a date in figures that does not start with a four-digit year. */
  public static double parse(String text, DateOrder order) {
    if (text.length() < 6 || text.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    Matcher match = FIGURES.matcher(text);
    double day;
    if (match.lookingAt()) {
      day = inFigures(match.group(1), match.group(3), match.group(4), order);
    } else if (match.usePattern(DAY_NAME).lookingAt()) {
      boolean yearFirst = match.group(1).length() == 4;
      day =
          day(
              match.group(yearFirst ? 1 : 3),
              month(match.group(2)),
              match.group(yearFirst ? 3 : 1));
    } else if (match.usePattern(NAME_DAY).lookingAt()) {
      day = day(match.group(3), month(match.group(1)), match.group(2));
    } else if (match.usePattern(COMPACT).lookingAt()) {
      day = day(match.group(1), Integer.parseInt(match.group(2)), match.group(3));
    } else {
      return Double.NaN;
    }
    return match.end() == text.length() || Double.isNaN(day)
        ? day
        : at(day, text.substring(match.end()));
  }

  /** Whether the text is a date in some order. */
  public static boolean isOne(String text) {
    if (Numerals.bareDecimals(text) >= 0) {
      return false;
    }
    for (DateOrder order : DateOrder.values()) {
      if (!Double.isNaN(parse(text, order))) {
        return true;
      }
    }
    return false;
  }

  private static double inFigures(String first, String second, String third, DateOrder order) {
    return switch (first.length() == 4 ? DateOrder.YEAR_FIRST : order) {
      case DAY_FIRST -> day(third, Integer.parseInt(second), first);
      case MONTH_FIRST -> day(third, Integer.parseInt(first), second);
      case YEAR_FIRST -> day(first, Integer.parseInt(second), third);
    };
  }

  private static int month(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    for (Month month : Month.values()) {
      if (month.name().startsWith(upper)) {
        return month.getValue();
      }
    }
    return 0;
  }

  private static double day(String yearText, int month, String dayText) {
    int written = Integer.parseInt(yearText);
    int year =
        yearText.length() == 4
            ? written
            : written + (2000 + written <= Dates.LAST_SHORT_YEAR ? 2000 : 1900);
    int day = Integer.parseInt(dayText);
    boolean valid =
        yearText.length() % 2 == 0
            && dayText.length() <= 2
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(Year.isLeap(year));
    return valid ? (double) LocalDate.of(year, month, day).toEpochDay() * DAY : Double.NaN;
  }

  private static double at(double day, String rest) {
    Matcher match = TIME.matcher(rest);
    if (!match.matches()) {
      return Double.NaN;
    }
    String clock =
        match.group(1) != null
            ? match.group(1)
            : match.group(2)
                + ":"
                + match.group(3)
                + (match.group(4) == null ? "" : ":" + match.group(4));
    double time = ClockTimes.parse(clock, ClockTimes.Pair.HOURS_MINUTES);
    if (!(time <= DAY)) {
      return Double.NaN;
    }
    try {
      return day - offset(match.group(5), match.group(6), day + time) + time;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static double offset(String figures, String name, double local) {
    if (figures != null) {
      boolean shortHour = figures.length() == 5 && figures.charAt(2) == ':';
      return ZoneOffset.of(shortHour ? figures.charAt(0) + "0" + figures.substring(1) : figures)
          .getTotalSeconds();
    }
    if (name == null) {
      return 0;
    }
    if (name.contains("/")) {
      LocalDateTime moment = LocalDateTime.ofEpochSecond((long) local, 0, ZoneOffset.UTC);
      var offsets = ZoneId.of(name).getRules().getValidOffsets(moment);
      return offsets.size() == 1 ? offsets.get(0).getTotalSeconds() : Double.NaN;
    }
    Integer hours = ZONES.get(name.toUpperCase(Locale.ROOT));
    return hours == null ? Double.NaN : hours * 3600;
  }
}
