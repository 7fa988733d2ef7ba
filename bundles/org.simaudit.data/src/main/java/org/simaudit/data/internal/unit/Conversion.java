package org.simaudit.data.internal.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;

/** What turns the model's unit into the system's: multiply by the scale, then add the offset. */
public record Conversion(double scale, double offset) {
  /** Between two spellings of one unit. */
  public static final Conversion NONE = new Conversion(1, 0);

  private static final MathContext DIGITS = new MathContext(14);

  /** Empty if both sides declare a unit, and no way from one to the other is known. */
  public static Optional<Conversion> between(String system, String model) {
    if (system.isEmpty() || model.isEmpty()) {
      return Optional.of(NONE);
    }
    Unit to = Unit.of(system);
    Unit from = Unit.of(model);
    return to.base().equals(from.base())
        ? Optional.of(
            new Conversion(
                ratio(from.size(), to.size()), tidy((from.zero() - to.zero()) / to.size())))
        : Optional.empty();
  }

  /** A number in the system's unit. */
  public double apply(double number) {
    return number * scale + offset;
  }

  /** The attributes of the model's source; empty where it needs none. */
  public Map<String, String> attributes() {
    return Map.of(
        "scale", scale == 1 ? "" : spell(scale), "offset", offset == 0 ? "" : spell(offset));
  }

  /** Keeps every digit, so that 3600 s is 1 h on an axis, but makes equal sizes exactly equal. */
  private static double ratio(double from, double to) {
    return tidy(from) == tidy(to) ? 1 : from / to;
  }

  private static double tidy(double number) {
    return new BigDecimal(number, DIGITS).doubleValue();
  }

  private static String spell(double number) {
    return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
  }
}
