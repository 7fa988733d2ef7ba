package org.simaudit.data.internal.format.energyplus;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Year;
import java.util.Optional;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Dates;
import org.simaudit.data.internal.text.Excerpt;

/**
 * Gives days without a year their seconds from the dataset's start, whose year they take. With no
 * start, they count from 1 January, and a year is a leap year once it shows a 29 February.
 */
final class Calendar {
  private static final int COMMON_YEAR = 2001;
  private static final int LEAP_YEAR = 2000;

  private final boolean stated;
  private final int firstYear;
  private final double firstNewYear;
  private int year;
  private double newYear;

  Calendar(Optional<String> start) throws FormatException {
    stated = start.isPresent();
    // Stamps are local time. An offset is applied when the axis is turned into dates.
    String local =
        start
            .orElse(COMMON_YEAR + "-01-01")
            .strip()
            .replaceFirst("(?i)(?<=:\\d\\d)(\\.\\d+)? ?(Z|[-+][\\d:]+)$", "$1");
    double origin = Dates.ISO.parse(local);
    if (Double.isNaN(origin)) {
      throw new FormatException(
          0,
          "bad-option",
          Excerpt.of(local) + " is not a valid start: use a date such as 2025-01-01.");
    }
    firstYear = LocalDate.ofEpochDay((long) Math.floor(origin / RowStamp.DAY)).getYear();
    firstNewYear = LocalDate.of(firstYear, 1, 1).toEpochDay() * (double) RowStamp.DAY - origin;
    restart();
  }

  void restart() {
    year = firstYear;
    newYear = firstNewYear;
  }

  void nextYear() {
    newYear += Year.of(year).length() * (double) RowStamp.DAY;
    year = stated ? year + 1 : COMMON_YEAR;
  }

  /** Makes room for a day, if the year can have it. */
  void admit(MonthDay day, long line) throws FormatException {
    if (!day.isValidYear(year)) {
      if (stated) {
        throw new FormatException(
            line,
            "not-a-date",
            "This row is of 29 February, which "
                + year
                + " does not have. Set the dataset's start attribute to a day in the year that was simulated.");
      }
      year = LEAP_YEAR;
    }
  }

  double startOf(MonthDay day) {
    return newYear + (day.atYear(year).getDayOfYear() - 1) * (double) RowStamp.DAY;
  }

  double lengthOfMonth(MonthDay day) {
    return day.atYear(year).lengthOfMonth() * (double) RowStamp.DAY;
  }
}
