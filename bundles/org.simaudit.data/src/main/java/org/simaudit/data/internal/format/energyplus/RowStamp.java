package org.simaudit.data.internal.format.energyplus;

import java.time.Month;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The first cell of a row, which is as fine as the file's most frequent column.
 *
 * @param second of the day, up to 86,400; for a whole environment, its count of days
 */
record RowStamp(Kind kind, MonthDay day, int second) {
  enum Kind {
    CLOCK,
    DAY,
    MONTH,
    ENVIRONMENT
  }

  static final int DAY = 86_400;
  static final MonthDay NEW_YEAR = MonthDay.of(1, 1);

  private static final Pattern DATE =
      Pattern.compile("(\\d\\d)/(\\d\\d)(?:\\s++(\\d\\d):([0-5]\\d)(?::([0-5]\\d))?)?");
  private static final Pattern DAYS = Pattern.compile("simdays=(\\d{1,6})");

  static Optional<RowStamp> parse(String text) {
    Matcher date = DATE.matcher(text);
    if (date.matches()) {
      return ofDate(date);
    }
    Matcher days = DAYS.matcher(text);
    if (days.matches()) {
      return Optional.of(new RowStamp(Kind.ENVIRONMENT, NEW_YEAR, number(days, 1)));
    }
    return Arrays.stream(Month.values())
        .filter(month -> month.name().equalsIgnoreCase(text))
        .findFirst()
        .map(month -> new RowStamp(Kind.MONTH, MonthDay.of(month, 1), 0));
  }

  private static Optional<RowStamp> ofDate(Matcher date) {
    int month = number(date, 1);
    int day = number(date, 2);
    int second = 3600 * number(date, 3) + 60 * number(date, 4) + number(date, 5);
    if (month < 1 || month > 12 || day < 1 || day > Month.of(month).maxLength() || second > DAY) {
      return Optional.empty();
    }
    return Optional.of(
        new RowStamp(
            date.group(3) == null ? Kind.DAY : Kind.CLOCK, MonthDay.of(month, day), second));
  }

  private static int number(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }

  /** Whether this can be the row after that one, with no day or month between them. */
  boolean follows(RowStamp previous) {
    return switch (kind) {
      case CLOCK -> day.equals(previous.day) ? second >= previous.second : isDayAfter(previous.day);
      case DAY -> isDayAfter(previous.day);
      case MONTH -> day.getMonth() == previous.day.getMonth().plus(1);
      case ENVIRONMENT -> false;
    };
  }

  /** Most weather files have no leap day, whatever the year. */
  private boolean isDayAfter(MonthDay previous) {
    return day.equals(MonthDay.from(previous.atYear(2000).plusDays(1)))
        || day.equals(MonthDay.from(previous.atYear(2001).plusDays(1)));
  }

  String label() {
    return kind == Kind.ENVIRONMENT
        ? second + " days"
        : day.toString().substring(2).replace('-', '/');
  }
}
