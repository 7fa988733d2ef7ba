package org.simaudit.engine.technique;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;

/**
 * The values that a parameter can have.
 *
 * @param description completes "must be ...", as in "a number above 0"
 * @param choices all the spellings, where there are few; otherwise empty
 * @param parser gives nothing, or throws, for a text outside the domain
 */
public record Domain<T>(
    Class<T> type, String description, List<String> choices, Function<String, Optional<T>> parser) {
  public Domain {
    choices = List.copyOf(choices);
  }

  /** The value that a text stands for, padding aside. */
  public Optional<T> parse(String text) {
    String bare = text.strip();
    try {
      return Objects.requireNonNull(parser.apply(bare));
    } catch (RuntimeException e) {
      // As Integer.parseInt does, and a broken plan must not throw.
      return Optional.empty();
    }
  }

  /** The finite numbers that meet a condition. */
  public static Domain<Double> number(String description, DoublePredicate condition) {
    return new Domain<>(
        Double.class, description, List.of(), text -> decimal(text).filter(condition::test));
  }

  /** Any finite number. */
  public static Domain<Double> number() {
    return number("a number", value -> true);
  }

  /** The numbers from {@code min} on. */
  public static Domain<Double> atLeast(double min) {
    return number("a number of at least " + spell(min), value -> value >= min);
  }

  /** The numbers above {@code min}. */
  public static Domain<Double> above(double min) {
    return number("a number above " + spell(min), value -> value > min);
  }

  /** The numbers above {@code min}, up to and including {@code max}. */
  public static Domain<Double> aboveUpTo(double min, double max) {
    return number(
        "a number above " + spell(min) + " and at most " + spell(max),
        value -> value > min && value <= max);
  }

  /** The whole numbers from {@code min} to {@code max}. */
  public static Domain<Integer> integer(int min, int max) {
    return new Domain<>(
        Integer.class,
        "a whole number from " + min + " to " + max,
        List.of(),
        text ->
            decimal(text)
                .filter(value -> value == Math.rint(value) && value >= min && value <= max)
                .map(Double::intValue));
  }

  /** One of a few words. */
  public static Domain<String> choice(String... words) {
    List<String> choices = List.of(words);
    return new Domain<>(
        String.class,
        "one of " + String.join(", ", choices),
        choices,
        text -> Optional.of(text).filter(choices::contains));
  }

  /** {@code true} or {@code false}. */
  public static Domain<Boolean> flag() {
    List<String> choices = List.of("true", "false");
    return new Domain<>(
        Boolean.class,
        "true or false",
        choices,
        text -> Optional.of(text).filter(choices::contains).map(Boolean::valueOf));
  }

  static String spell(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  // BigDecimal, because Double would also take "NaN", "1d" and hexadecimal.
  private static Optional<Double> decimal(String text) {
    try {
      return Optional.of(new BigDecimal(text).doubleValue()).filter(Double::isFinite);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
