package org.simaudit.data.internal.format.energyplus;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a name such as {@code ZONE 1:Zone Air Temperature [C](Hourly)} says of its column. */
record VariableHeader(String name, String unit, Frequency frequency) {
  enum Frequency {
    STEP,
    HOUR,
    DAY,
    MONTH,
    YEAR,
    ENVIRONMENT
  }

  /** A schedule's name may follow the frequency. */
  private static final Pattern FREQUENCY =
      Pattern.compile(
          "(?i)\\((each call|detailed|timestep|hourly|daily|monthly|annual|runperiod|environment) ?[:)]");

  private static final Pattern UNIT = Pattern.compile("[\\[{]([^\\[\\]{}]*+)[\\]}] ?$");

  static boolean isIn(String text) {
    return FREQUENCY.matcher(text).find();
  }

  static VariableHeader of(String name) {
    Matcher frequency = FREQUENCY.matcher(name);
    boolean found = frequency.find();
    Matcher unit = UNIT.matcher(found ? name.substring(0, frequency.start()) : name);
    return new VariableHeader(
        name, unit.find() ? unit.group(1) : "", frequency(found ? frequency.group(1) : ""));
  }

  private static Frequency frequency(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "hourly" -> Frequency.HOUR;
      case "daily" -> Frequency.DAY;
      case "monthly" -> Frequency.MONTH;
      case "annual" -> Frequency.YEAR;
      case "runperiod", "environment" -> Frequency.ENVIRONMENT;
      default -> Frequency.STEP;
    };
  }
}
