package org.simaudit.data.internal.format.omnetpp;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.internal.text.Numbers;
import org.simaudit.data.internal.unit.Units;

/** A constant as NED writes it. Times are in seconds, as in every result; other units stay. */
record NedConstant(double value, String unit) {
  private static final Pattern PART =
      Pattern.compile("\\G\\s*+([-+]?[\\d.]++(?:[eE][-+]?\\d++)?)\\s*+([a-zA-Z]++)");

  /** Reads {@code 3}, {@code true}, {@code 10Mbps} or {@code 1h 30min}, but no expression. */
  static Optional<NedConstant> of(String written) {
    String text = written.strip();
    double plain = text.equals("true") ? 1 : text.equals("false") ? 0 : Numbers.parse(text);
    if (Double.isFinite(plain)) {
      return Optional.of(new NedConstant(plain, ""));
    }
    Matcher part = PART.matcher(text);
    BigDecimal total = BigDecimal.ZERO;
    while (part.find() && Double.isFinite(Numbers.parse(part.group(1)))) {
      double number = Numbers.parse(part.group(1));
      OptionalDouble seconds = seconds(part.group(2));
      boolean last = part.end() == text.length();
      if (seconds.isEmpty() || (number < 0 && !last)) {
        return part.start() == 0 && last
            ? Optional.of(new NedConstant(number, part.group(2)))
            : Optional.empty();
      }
      // In decimals, so that 9ms is exactly the 0.009 of a plan.
      total =
          total.add(BigDecimal.valueOf(number).multiply(BigDecimal.valueOf(seconds.getAsDouble())));
      if (last) {
        return Optional.of(new NedConstant(total.doubleValue(), "s"));
      }
    }
    return Optional.empty();
  }

  /** Letter case matters: mS is a conductance. */
  private static OptionalDouble seconds(String unit) {
    return unit.equals(unit.toLowerCase(Locale.ROOT))
        ? Units.seconds(unit)
        : OptionalDouble.empty();
  }
}
