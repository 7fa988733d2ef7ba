package org.simaudit.engine.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as a message shows them: rounded to what a reader needs, the same in every locale. */
public final class Numbers {
  private static final int USUAL_DIGITS = 3;
  private static final int ALL_DIGITS = 17;

  private Numbers() {}

  /** Three significant digits, or the whole part where that is longer. */
  public static String brief(double value) {
    return withDigits(value, USUAL_DIGITS);
  }

  /** With enough digits that the value does not look equal to another that it differs from. */
  public static String apartFrom(double value, double other) {
    int digits = USUAL_DIGITS;
    while (digits < ALL_DIGITS
        && value != other
        && withDigits(value, digits).equals(withDigits(other, digits))) {
      digits++;
    }
    return withDigits(value, digits);
  }

  /** A number that the user wrote, with all its digits. */
  public static String exact(double value) {
    return withDigits(value, 12);
  }

  /** A weight or a threshold with every digit, since the last one can tip a plan. */
  public static String weight(BigDecimal weight) {
    BigDecimal brief = weight.stripTrailingZeros();
    return Math.abs(brief.scale()) > 20 ? brief.toString() : brief.toPlainString();
  }

  /** A share as a percentage, such as "44%". */
  public static String percent(double share) {
    return withDigits(100 * share, 2) + "%";
  }

  /** A number and its unit, if it has one. */
  public static String withUnit(String number, String unit) {
    return unit.isEmpty() ? number : number + " " + unit;
  }

  /** A brief number and its unit, if it has one. */
  public static String amount(double value, String unit) {
    return withUnit(brief(value), unit);
  }

  /** A count with its noun, which takes an s unless there is one. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Rounded to significant digits. Very large and very small numbers get an exponent. */
  public static String withDigits(double value, int digits) {
    return QuickDigits.of(value, digits).orElseGet(() -> carefully(value, digits));
  }

  static String carefully(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (value != 0 && (exponent < -4 || exponent >= 12)) {
      return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
    BigDecimal shown = rounded.scale() < 0 ? exact.setScale(0, RoundingMode.HALF_EVEN) : rounded;
    return shown.stripTrailingZeros().toPlainString();
  }
}
