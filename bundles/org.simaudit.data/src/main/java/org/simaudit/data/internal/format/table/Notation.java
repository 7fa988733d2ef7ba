package org.simaudit.data.internal.format.table;

import java.util.Locale;
import org.simaudit.data.internal.text.ClockTimes;
import org.simaudit.data.internal.text.Numerals;

/** A way to write a quantity. A column keeps to one, since 5 beside 5% or 0:05:00 has no scale. */
enum Notation {
  PLAIN("plain numbers"),
  PERCENT("percentages"),
  CLOCK("times"),
  TRUTH("true or false"),
  NONE("words");

  private final String plural;

  Notation(String plural) {
    this.plural = plural;
  }

  String plural() {
    return plural;
  }

  static Notation of(String text) {
    if (Numerals.isOne(Numerals.withoutPercent(text))) {
      return text.endsWith("%") ? PERCENT : PLAIN;
    }
    if (ClockTimes.isOne(text)) {
      return CLOCK;
    }
    return Double.isNaN(truth(text)) ? NONE : TRUTH;
  }

  static double truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> 1;
      case "false", "no" -> 0;
      default -> Double.NaN;
    };
  }
}
