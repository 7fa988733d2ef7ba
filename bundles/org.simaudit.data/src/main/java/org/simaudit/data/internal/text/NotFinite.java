package org.simaudit.data.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * NaN and infinity as programs print them. A NaN that was spelled out is the result of a
 * computation, unlike an empty cell, so it travels as a NaN with bits of its own. Arithmetic need
 * not keep those bits: pass the value itself on.
 */
public final class NotFinite {
  private static final long BITS = 0x7ff8_0000_004e_614eL;

  /** The NaN that a file spells out. */
  public static final double NAN = Double.longBitsToDouble(BITS);

  private static final int LONGEST = 32;
  private static final Pattern SPELLING =
      Pattern.compile(
          "(?i)[-+]?(?:(inf(?:inity)?|∞|1\\.#(?:inf|j)0*)|[qs]?nan[qs]?(?:\\(\\w*\\))?|1\\.#(?:ind|io|[qs]nan)0*)");

  private NotFinite() {}

  /** An infinity or {@link #NAN}; a plain NaN for any other text. */
  public static double parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return Double.NaN;
    }
    Matcher match = SPELLING.matcher(text);
    if (!match.matches()) {
      return Double.NaN;
    }
    double infinity = text.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    return match.group(1) == null ? NAN : infinity;
  }

  /** A decimal number with a point, or else as {@link #parse}. */
  public static double orNumber(String text) {
    double number = Numbers.parse(text);
    return Double.isNaN(number) ? parse(text) : number;
  }

  /** Whether the value is a plain NaN, which says that there is none. */
  public static boolean isAbsent(double value) {
    return Double.isNaN(value) && Double.doubleToRawLongBits(value) != BITS;
  }

  /** Whether the value is infinite or {@link #NAN}. */
  public static boolean is(double value) {
    return !Double.isFinite(value) && !isAbsent(value);
  }
}
