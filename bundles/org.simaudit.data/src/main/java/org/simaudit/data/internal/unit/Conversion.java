package org.simaudit.data.internal.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What turns the model's unit into the system's: multiply by the scale, then add the offset. */
public record Conversion(double scale, double offset) {
  /** Between two spellings of one unit. */
  public static final Conversion NONE = new Conversion(1, 0);

  private static final Pattern DOUBTFUL_PAIR =
      Pattern.compile("(?!C F|F C)[A-F] [A-F]|m min(ute)?s?|min(ute)?s? m");
  private static final MathContext DIGITS = new MathContext(14);

  /** Empty if both sides declare a unit, and no way from one to the other is known. */
  public static Optional<Conversion> between(String system, String model) {
    if (system.isEmpty() || model.isEmpty() || system.equals(model)) {
      return Optional.of(NONE);
    }
    Unit to = Unit.of(system.equals("-") ? "1" : system);
    Unit from = Unit.of(model.equals("-") ? "1" : model);
    if (!to.powers().equals(from.powers())
        || !Double.isFinite(from.size() / to.size() + to.size() / from.size())) {
      return Optional.empty();
    }
    Conversion found =
        new Conversion(ratio(from.size(), to.size()), tidy((from.zero() - to.zero()) / to.size()));
    return found.equals(NONE) || !inDoubt(system, model) ? Optional.of(found) : Optional.empty();
  }

  /** Whether both units are wholly known, and measure different things. */
  public static boolean incompatible(String system, String model) {
    if (system.isEmpty() || model.isEmpty() || system.equals(model) || inDoubt(system, model)) {
      return false;
    }
    Unit to = Unit.of(system);
    Unit from = Unit.of(model);
    return to.known() && from.known() && !to.powers().equals(from.powers());
  }

  /**
   * A dash may be a fraction or no unit at all, and an m beside minutes may be minutes. A lone
   * letter may be a label, as in "queue (A)", unless the other side shows that it is a unit, as C
   * does F.
   */
  private static boolean inDoubt(String a, String b) {
    return a.equals("-") || b.equals("-") || DOUBTFUL_PAIR.matcher(a + " " + b).matches();
  }

  /** A number in the system's unit. */
  public double apply(double number) {
    return number * scale + offset;
  }

  /** A copy of the numbers, in the system's unit. */
  public double[] apply(double[] numbers) {
    return Arrays.stream(numbers).map(this::apply).toArray();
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
