package org.simaudit.data.internal.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The table of units. Spellings with two usual sizes are left out, so that nothing is converted by
 * a guess: t and ton, gal, MBtu, nm, mb, a year.
 */
final class UnitTable {
  private static final Map<Character, Double> SMALL =
      Map.of('n', 1e-9, 'u', 1e-6, 'µ', 1e-6, 'μ', 1e-6, 'm', 1e-3, 'c', 1e-2, 'd', 0.1, 'h', 1e2);
  private static final Map<Character, Double> LARGE =
      Map.of('k', 1e3, 'K', 1e3, 'M', 1e6, 'G', 1e9, 'T', 1e12);

  /** Letter case matters in a symbol: mW is not MW. */
  private static final Map<String, Unit> SYMBOLS = new HashMap<>();

  /** Words are in lower case and in the singular. */
  private static final Map<String, Unit> WORDS = new HashMap<>();

  static {
    for (String base : "m g s A K mol bit".split(" ")) {
      SYMBOLS.put(base, Unit.base(base, true));
    }
    SYMBOLS.put("1", Unit.ONE);
    prefix(SMALL, "m g A mol");
    prefix(LARGE, "g A mol");
    // Nautical miles are written so too.
    SYMBOLS.remove("nm");
    word("usec microsecond", 1, "us");
    word("msec millisecond", 1, "ms");
    word("wk week", 604_800, "s");
    word("meter metre", 1, "m");
    word("km kilometer kilometre", 1e3, "m");
    word("in inch inche", 0.0254, "m");
    word("ft foot feet", 0.3048, "m");
    word("mi mile", 1609.344, "m");
    word("kph kmh kmph", 1, "km/h");
    word("mph", 1, "mi/h");
    word("kn knot", 1852, "m/h");
    word("gram", 1, "g");
    word("kg kilogram", 1e3, "g");
    word("tonne", 1e6, "g");
    word("lb pound", 453.59237, "g");
    symbol("L l", 1e-3, "m3");
    symbol("N", 1, "kg m/s2");
    symbol("J", 1, "N m");
    symbol("W", 1, "J/s");
    symbol("Wh", 3600, "J");
    symbol("Pa", 1, "N/m2");
    symbol("bar", 1e5, "Pa");
    symbol("V", 1, "W/A");
    symbol("Hz", 1, "1/s");
    prefix(SMALL, "L l N J W Wh Pa bar V Hz");
    symbol("b", 1, "bit");
    symbol("B byte Byte", 8, "bit");
    symbol("bps", 1, "bit/s");
    symbol("Bps", 8, "bit/s");
    prefix(LARGE, "L l N J W Wh Pa bar V Hz bit b B byte Byte bps Bps");
    word("liter litre", 1, "L");
    word("ccf", 100, "ft3");
    word("cfs", 1, "ft3/s");
    word("cfm", 1, "ft3/min");
    word("psi", 9.80665, "lb m/s2/in2");
    word("joule", 1, "J");
    word("kwh", 1, "kWh");
    word("btu", 1055.05585262, "J");
    word("kbtu", 1e3, "btu");
    word("mmbtu", 1e6, "btu");
    word("therm", 105_505_585, "J");
    word("watt", 1, "W");
    word("kw kilowatt", 1, "kW");
    word("bit", 1, "bit");
    word("byte", 1, "B");
    word("kib", 0x1p10, "B");
    word("mib", 0x1p20, "B");
    word("gib", 0x1p30, "B");
    word("fraction ratio", 1, "1");
    word("% percent pct", 0.01, "1");
    word("°k kelvin °kelvin", 1, "K");
    define(WORDS, "°c celsius °celsius", Unit.of("K").scaled(1, 273.15));
    define(WORDS, "°f fahrenheit °fahrenheit", Unit.of("K").scaled(5.0 / 9, 459.67 * 5 / 9));
    SYMBOLS.put("C", WORDS.get("°c"));
    SYMBOLS.put("F", WORDS.get("°f"));
  }

  private UnitTable() {}

  private static void symbol(String names, double size, String unit) {
    define(SYMBOLS, names, Unit.of(unit).scaled(size, 0));
  }

  private static void word(String names, double size, String unit) {
    define(WORDS, names, Unit.of(unit).scaled(size, 0));
  }

  private static void define(Map<String, Unit> table, String names, Unit unit) {
    for (String name : names.split(" ")) {
      table.put(name, unit);
    }
  }

  private static void prefix(Map<Character, Double> prefixes, String symbols) {
    for (String symbol : symbols.split(" ")) {
      prefixes.forEach(
          (letter, size) -> SYMBOLS.put(letter + symbol, SYMBOLS.get(symbol).scaled(size, 0)));
    }
  }

  static List<String> names() {
    return Stream.concat(SYMBOLS.keySet().stream(), WORDS.keySet().stream()).sorted().toList();
  }

  /** One symbol or word. A small letter before a capital S makes siemens, not seconds. */
  static Optional<Unit> named(String name) {
    boolean siemens =
        name.length() == 2 && name.endsWith("S") && Character.isLowerCase(name.charAt(0));
    return Optional.ofNullable(SYMBOLS.get(name))
        .or(() -> siemens ? Optional.empty() : inAnyCase(name));
  }

  private static Optional<Unit> inAnyCase(String name) {
    OptionalDouble seconds = Units.seconds(name);
    if (seconds.isPresent()) {
      return Optional.of(SYMBOLS.get("s").scaled(seconds.getAsDouble(), 0));
    }
    String lower = name.toLowerCase(Locale.ROOT);
    boolean plural = lower.length() > 2 && lower.endsWith("s") && !WORDS.containsKey(lower);
    return Optional.ofNullable(WORDS.get(plural ? lower.substring(0, lower.length() - 1) : lower));
  }
}
