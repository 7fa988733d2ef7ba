package org.simaudit.data.internal.unit;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises units of measurement in the headers of tables. */
public final class Units {
  /** These mark a cell as a unit, though they convert to nothing. A metre stands in for them. */
  private static final Pattern UNSIZED =
      Pattern.compile(
          "\\b(?:deg(?! [CFK])|ppm|dBm?|rad|rpm|nm|veh|count|packets)\\b|°(?! ?\\p{L})");

  /** These convert, but are too common as names to mark a cell as a unit. */
  private static final Pattern NO_MARK =
      Pattern.compile("\\P{L}*\\d\\P{L}*|[A-Z](?:\\d| [A-Z])|b|(?i:ratio|fraction|weeks?|meter)");

  private static final Pattern BRACKETED = Pattern.compile("\\[[^\\[\\]]*\\]|\\([^()]*\\)");
  private static final Pattern IN_NAME = Pattern.compile(" (\\[[^\\[\\]]+\\]|\\([^()]+\\))$");

  private Units() {}

  /** The seconds in a unit of time, as an axis may have it; empty for any other unit. */
  public static OptionalDouble seconds(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "ps" -> OptionalDouble.of(1e-12);
      case "ns" -> OptionalDouble.of(1e-9);
      case "us", "µs", "μs" -> OptionalDouble.of(1e-6);
      case "ms" -> OptionalDouble.of(1e-3);
      case "s", "sec", "secs", "second", "seconds" -> OptionalDouble.of(1);
      case "min", "mins", "minute", "minutes" -> OptionalDouble.of(60);
      case "h", "hr", "hrs", "hour", "hours" -> OptionalDouble.of(3600);
      case "d", "day", "days" -> OptionalDouble.of(86_400);
      default -> OptionalDouble.empty();
    };
  }

  /** Whether a cell is in brackets, or is made of common units. */
  public static boolean looksLikeOne(String cell) {
    return BRACKETED.matcher(cell).matches()
        || seconds(cell).isPresent()
        || (!NO_MARK.matcher(cell).matches()
            && Unit.of(UNSIZED.matcher(cell).replaceAll("m")).known());
  }

  /** A unit without the brackets around it. */
  public static String bare(String cell) {
    return BRACKETED.matcher(cell).matches() ? cell.substring(1, cell.length() - 1).strip() : cell;
  }

  /** The unit at the end of a name such as {@code speed (m/s)}; empty if there is none. */
  public static String inName(String name) {
    Matcher matcher = IN_NAME.matcher(name);
    if (!matcher.find()) {
      return "";
    }
    String unit = bare(matcher.group(1));
    return name.endsWith("]") || looksLikeOne(unit) ? unit : "";
  }
}
