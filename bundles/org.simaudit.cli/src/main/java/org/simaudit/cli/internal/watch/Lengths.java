package org.simaudit.cli.internal.watch;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.unit.Units;

/** Reads the lengths of time that options take. */
final class Lengths {
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,12}(?:\\.\\d+)?|\\.\\d+) ?([a-z]*)");

  private Lengths() {}

  /** A time, or a plain number, whose unit the caller knows. */
  static Transform.Period of(String option, String text) {
    Matcher parts = LENGTH.matcher(text.strip());
    double number = parts.matches() ? Double.parseDouble(parts.group(1)) : 0;
    if (number > 0 && parts.group(2).isEmpty()) {
      return new Transform.Length(number);
    }
    double seconds = number > 0 ? number * Units.seconds(parts.group(2)).orElse(0) : 0;
    if (seconds == 0) {
      throw new CommandException(
          "'%s' is not a valid %s. Give a number above 0 and a unit, as in 500ms, 30s, 10min, 2h or 1d."
              .formatted(text, option));
    }
    return new Transform.Time(duration(seconds));
  }

  /** A time, where a plain number is in seconds. */
  static Duration time(String option, String text) {
    Transform.Period length = of(option, text);
    return length instanceof Transform.Time time
        ? time.duration()
        : duration(((Transform.Length) length).length());
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9)));
  }
}
