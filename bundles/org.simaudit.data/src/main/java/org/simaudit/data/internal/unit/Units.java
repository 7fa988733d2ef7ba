package org.simaudit.data.internal.unit;

import java.util.List;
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

  /** These are never anything but units, so they need no brackets. */
  private static final Pattern AT_END =
      Pattern.compile(
          "(?:^|[ ,_])([°º] ?[CFK]|[℃℉]|(?i:deg(?:rees?)?[ _]?[CFK]|(?:k|mm)btu|ccf))$");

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

  /** Whether a text is a known unit, or is made of those and of usual labels such as veh. */
  public static boolean isUsual(String unit) {
    return Unit.of(unit).known() || Unit.of(UNSIZED.matcher(unit).replaceAll("m")).known();
  }

  /** The known symbols and words. */
  public static List<String> names() {
    return UnitTable.names();
  }

  /** The unit of an integral over an axis; empty if either has none. */
  public static String times(String unit, String axis) {
    if (unit.isEmpty() || axis.isEmpty()) {
      return "";
    }
    if (unit.endsWith("/" + axis)) {
      return unit.substring(0, unit.length() - axis.length() - 1);
    }
    // All that follows a slash or has a negative power divides.
    return unit.matches("°?\\p{L}+") ? unit + " " + axis : axis + " " + unit;
  }

  /** A unit without the brackets around it. */
  public static String bare(String cell) {
    return BRACKETED.matcher(cell).matches() ? cell.substring(1, cell.length() - 1).strip() : cell;
  }

  /**
   * The unit at the end of a name such as {@code speed (m/s)} or {@code Temp, °F}; empty if there
   * is none.
   */
  public static String inName(String name) {
    Matcher matcher = IN_NAME.matcher(name);
    if (!matcher.find()) {
      Matcher last = AT_END.matcher(name);
      return last.find() ? last.group(1) : afterComma(name);
    }
    String unit = bare(matcher.group(1));
    return name.endsWith("]") || looksLikeOne(unit) ? unit : "";
  }

  /** One letter or a word of time is rather a label there: "queue, A", "speed, min". */
  private static String afterComma(String name) {
    int comma = name.lastIndexOf(", ");
    if (comma < 0) {
      return "";
    }
    String unit = name.substring(comma + 2);
    boolean label =
        unit.matches("\\p{L}?") || seconds(unit).isPresent() || NO_MARK.matcher(unit).matches();
    return !label && Unit.of(unit).known() ? unit : "";
  }
}
