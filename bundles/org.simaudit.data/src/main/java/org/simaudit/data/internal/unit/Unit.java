package org.simaudit.data.internal.unit;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.data.internal.text.Units;

/**
 * A unit as a multiple of a base unit. A unit that is not known is its own base.
 *
 * @param zero where its scale starts, in the base unit
 */
record Unit(String base, double size, double zero) {
  private static final int MAX_PARTS = 6;

  private static final Map<String, Double> PREFIXES =
      Map.of(
          "n", 1e-9, "u", 1e-6, "µ", 1e-6, "μ", 1e-6, "m", 1e-3, "c", 1e-2, "k", 1e3, "M", 1e6, "G",
          1e9, "T", 1e12);

  /** Symbols take a prefix, so their letter case matters: mW is not MW. */
  private static final Map<String, Unit> SYMBOLS = new HashMap<>();

  /** Words are in lower case and in the singular. */
  private static final Map<String, Unit> WORDS = new HashMap<>();

  static {
    for (String base : "m g J W Pa N V A L bit".split(" ")) {
      define(SYMBOLS, base, 1, base);
    }
    define(SYMBOLS, "L", 1, "l");
    define(SYMBOLS, "J", 3600, "Wh");
    // Without this, it would be taken for the knot.
    define(SYMBOLS, "N", 1e3, "kN");
    define(SYMBOLS, "Pa", 1e5, "bar");
    define(SYMBOLS, "1/s", 1, "Hz");
    define(SYMBOLS, "bit", 1, "b");
    define(SYMBOLS, "bit", 8, "B byte Byte");
    define(SYMBOLS, "bit/s", 1, "bps");
    define(SYMBOLS, "bit/s", 8, "Bps");
    define(WORDS, "s", 604_800, "week wk");
    define(WORDS, "s", 1e-3, "msec millisecond");
    define(WORDS, "s", 1e-6, "usec microsecond");
    define(WORDS, "m", 1, "meter metre");
    define(WORDS, "m", 1e3, "km kilometer kilometre");
    define(WORDS, "m", 0.0254, "in inch inche");
    define(WORDS, "m", 0.3048, "ft foot feet");
    define(WORDS, "m", 1609.344, "mi mile");
    define(WORDS, "m/s", 1 / 3.6, "kph kmh kmph");
    define(WORDS, "m/s", 0.44704, "mph");
    define(WORDS, "m/s", 1852 / 3600.0, "kn knot");
    define(WORDS, "g", 1, "gram");
    define(WORDS, "g", 1e3, "kg kilogram");
    define(WORDS, "g", 1e6, "tonne");
    define(SYMBOLS, "g", 1e6, "t");
    define(WORDS, "g", 453.59237, "lb pound");
    define(WORDS, "J", 1, "joule");
    define(WORDS, "J", 3.6e6, "kwh");
    define(WORDS, "J", 1055.05585262, "btu");
    define(WORDS, "W", 1, "watt");
    define(WORDS, "W", 1e3, "kw kilowatt");
    define(WORDS, "bit", 1, "bit");
    define(WORDS, "bit", 8, "byte");
    define(WORDS, "bit", 8 * 0x1p10, "kib");
    define(WORDS, "bit", 8 * 0x1p20, "mib");
    define(WORDS, "bit", 8 * 0x1p30, "gib");
    define(WORDS, "1", 1, "1 - fraction ratio");
    define(WORDS, "1", 0.01, "% percent pct");
    define(WORDS, "K", 1, "k kelvin");
    for (String name : new String[] {"c", "celsius"}) {
      WORDS.put(name, new Unit("K", 1, 273.15));
    }
    for (String name : new String[] {"f", "fahrenheit"}) {
      WORDS.put(name, new Unit("K", 5.0 / 9, 459.67 * 5 / 9));
    }
  }

  private static void define(Map<String, Unit> table, String base, double size, String names) {
    for (String name : names.split(" ")) {
      table.put(name, new Unit(base, size, 0));
    }
  }

  /** Reads a unit or a quotient of units, such as km/h or kW m-2. */
  static Unit of(String written) {
    String[] parts =
        written
            .strip()
            .replace("^", "")
            .replace('²', '2')
            .replace('³', '3')
            .replace("℃", "C")
            .replace(" per ", "/")
            .replaceAll("[ .](\\p{L}+)-(\\d)", "/$1$2")
            .replaceAll("(?<=\\p{L})1(?=/|$)|[°º] ?(?=\\p{L})|(?i:deg(?:rees?)?[ _]?(?=[CFK]))", "")
            .split("/", MAX_PARTS);
    Unit measure = single(parts[0].strip());
    for (int i = 1; i < parts.length; i++) {
      Unit divisor = single(parts[i].strip());
      measure = new Unit(measure.base + "/" + divisor.base, measure.size / divisor.size, 0);
    }
    return measure;
  }

  private static Unit single(String unit) {
    OptionalDouble seconds = Units.seconds(unit);
    if (seconds.isPresent()) {
      return new Unit("s", seconds.getAsDouble(), 0);
    }
    String lower = unit.toLowerCase(Locale.ROOT);
    String word = lower.length() > 2 ? lower.replaceFirst("s$", "") : lower;
    // A short symbol keeps its case, since mm2 is not Mm2.
    String unknown = unit.matches("\\p{L}{4,}") ? word : unit.replace(" ", "");
    return Optional.ofNullable(SYMBOLS.get(unit))
        .or(() -> Optional.ofNullable(WORDS.get(lower)))
        .or(() -> prefixed(unit))
        .or(() -> Optional.ofNullable(WORDS.get(word)))
        .orElse(new Unit(unknown, 1, 0));
  }

  private static Optional<Unit> prefixed(String unit) {
    if (unit.length() < 2) {
      return Optional.empty();
    }
    Double factor = PREFIXES.get(unit.substring(0, 1).replace('K', 'k'));
    return Optional.ofNullable(SYMBOLS.get(unit.substring(1)))
        .filter(symbol -> factor != null)
        .map(symbol -> new Unit(symbol.base, symbol.size * factor, 0));
  }
}
