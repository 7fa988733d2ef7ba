package org.simaudit.data.internal.unit;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit as a multiple of powers of base units. A part that is not known is a base of its own.
 *
 * @param zero where its scale starts, in the base units
 * @param known whether all its parts are
 */
record Unit(Map<String, Integer> powers, double size, double zero, boolean known) {
  static final Unit ONE = new Unit(Map.of(), 1, 0, true);

  private static final int MAX_LENGTH = 100;
  private static final Pattern FACTOR =
      Pattern.compile("(1(?!\\d)|%|°?\\p{L}+)(-?\\d(?!\\d))?[-*·⋅. ]*+");

  /** In mg N/L and g C/m2, the letter is an element. */
  private static final Pattern OF_AN_ELEMENT = Pattern.compile(".*g[- ]T?[NCS]");

  private record Rewrite(Pattern from, String to) {
    Rewrite(String from, String to) {
      this(Pattern.compile(from), to);
    }
  }

  private static final List<Rewrite> REWRITES =
      List.of(
          new Rewrite("\\^|\\*\\*|[()]", ""),
          new Rewrite(" per ", "/"),
          new Rewrite("(?i)° (?=\\p{L})|deg(?:rees?)?[ _]?(?=[CFK])", "°"),
          new Rewrite("(?i)\\b(?:sq\\.?|square) (\\p{L}+)", "$12"),
          new Rewrite("(?i)\\b(?:cu\\.?|cubic) (\\p{L}+)", "$13"),
          new Rewrite("[ .·](\\p{L}+)[-−](\\d)", "/$1$2"),
          new Rewrite("(?<=\\p{L})1(?=/|$)", ""));

  static Unit base(String name, boolean known) {
    return new Unit(Map.of(name, 1), 1, 0, known);
  }

  /** Reads a unit such as km/h, kW m-2 or W/(m2 K). All that follows a slash divides. */
  static Unit of(String written) {
    if (written.length() > MAX_LENGTH) {
      return base("?" + written, false);
    }
    return UnitTable.named(written).orElseGet(() -> quotient(tidy(written)));
  }

  private static String tidy(String written) {
    // This turns superscripts into digits, and ℃ into °C.
    String text = Normalizer.normalize(written.replace('º', '°'), Normalizer.Form.NFKC).strip();
    for (Rewrite rewrite : REWRITES) {
      text = rewrite.from.matcher(text).replaceAll(rewrite.to);
    }
    return text;
  }

  private static Unit quotient(String text) {
    String[] parts = text.split("/", -1);
    Unit unit = product(parts[0].strip());
    for (int i = 1; i < parts.length; i++) {
      unit = unit.times(product(parts[i].strip()), -1);
    }
    return unit;
  }

  /** One word that is not known makes the whole unknown, as it may change what the others mean. */
  private static Unit product(String text) {
    Matcher factor = FACTOR.matcher(text);
    Unit product = ONE;
    int at = 0;
    while (factor.region(at, text.length()).lookingAt()) {
      Optional<Unit> named = UnitTable.named(factor.group(1));
      if (named.isEmpty() || factor.group(1).equals(text)) {
        return named.orElseGet(() -> unknown(text));
      }
      product =
          product.times(
              named.get(), factor.group(2) == null ? 1 : Integer.parseInt(factor.group(2)));
      at = factor.end();
    }
    return at > 0 && at == text.length() && !OF_AN_ELEMENT.matcher(text).matches()
        ? product
        : unknown(text);
  }

  /** A word may differ in case and number. A short symbol may not, since mS is not MS. */
  private static Unit unknown(String text) {
    return base(
        "?"
            + (text.matches("\\p{L}{4,}")
                ? text.toLowerCase(Locale.ROOT).replaceFirst("s$", "")
                : text.replace(" ", "")),
        false);
  }

  /** In a product, a temperature is a difference, and has no zero of its own. */
  private Unit times(Unit other, int power) {
    Map<String, Integer> sum = new HashMap<>(powers);
    other.powers.forEach((base, own) -> sum.merge(base, own * power, Integer::sum));
    sum.values().removeIf(total -> total == 0);
    double factor = Math.pow(other.size, Math.abs(power));
    return new Unit(
        Map.copyOf(sum), power < 0 ? size / factor : size * factor, 0, known && other.known);
  }

  Unit scaled(double factor, double start) {
    return new Unit(powers, size * factor, start, known);
  }
}
