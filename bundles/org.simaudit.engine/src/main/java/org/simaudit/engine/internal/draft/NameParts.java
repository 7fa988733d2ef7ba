package org.simaudit.engine.internal.draft;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.simaudit.data.internal.unit.Units;

/**
 * The name of a series, taken apart.
 *
 * @param module the words of the module path, such as {@code Bank.teller[2]}
 * @param own the words after it, without unit or recording mode
 * @param numbers those of the whole name, in their order
 */
record NameParts(List<String> module, List<String> own, List<String> numbers) {
  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?[\\p{Ll}\\p{Lo}\\p{M}]+|\\d+|[+%]");
  private static final Pattern MODE = Pattern.compile(":(vector|histogram|stats|timeavg|mean)$");
  private static final Pattern PATH = Pattern.compile("^\\S*[\\p{L}\\d\\]]\\.(?=\\p{L})");
  private static final Pattern BRACKETS = Pattern.compile("\\s*[(\\[]([^()\\[\\]]+)[)\\]]$");

  /**
   * Words that name a duration without "time". Not "waiting", which as often counts those who wait.
   */
  private static final Pattern DURATION =
      Pattern.compile("waits?|service|delays?|response|sojourn|latency|durations?|residence|dwell");

  /** Not "min", which as often means the minimum. */
  private static final Pattern TIME_UNIT =
      Pattern.compile("[_ ](ns|us|ms|s|secs?|seconds|mins|minutes|hours|days)$");

  static NameParts of(CandidateSeries signal) {
    String name = withoutUnit(withoutMode(signal.name()), signal.unit());
    Matcher path = PATH.matcher(name);
    int cut = path.find() ? path.end() : 0;
    List<String> numbers =
        split(name).stream()
            .filter(NameParts::isNumber)
            .map(number -> number.replaceFirst("^0+(?=.)", ""))
            .toList();
    return new NameParts(letters(name.substring(0, cut)), letters(name.substring(cut)), numbers);
  }

  /** Without a suffix such as {@code :vector}, which says how a quantity was recorded. */
  static String withoutMode(String name) {
    return MODE.matcher(name).replaceFirst("");
  }

  /** The unit with which a name ends; empty if there is none. */
  static String unitIn(String name) {
    Matcher brackets = BRACKETS.matcher(name);
    if (brackets.find() && Units.looksLikeOne(brackets.group(1))) {
      return brackets.group(1);
    }
    Matcher suffix = TIME_UNIT.matcher(name);
    return suffix.find() ? suffix.group(1) : "";
  }

  private static String withoutUnit(String name, String unit) {
    return unit.isEmpty()
        ? name
        : name.replaceFirst("(?<=.)(\\s*[(\\[]|[_ ])" + Pattern.quote(unit) + "[)\\]]?$", "");
  }

  /** Words and numbers in lower case, whatever separates them. */
  static List<String> split(String text) {
    return WORD.matcher(text).results().map(word -> word.group().toLowerCase(Locale.ROOT)).toList();
  }

  private static List<String> letters(String text) {
    return split(text).stream().filter(word -> !isNumber(word)).toList();
  }

  private static boolean isNumber(String word) {
    return word.matches("\\d+");
  }

  /** Equal for names that differ in case, separators and unit alone. */
  String whole() {
    return String.join("", module) + String.join("", own) + numbers;
  }

  /** The name without its module, and with the module's last word. */
  List<String> local() {
    String name = String.join("", own) + numbers;
    return module.isEmpty() ? List.of(name) : List.of(name, module.get(module.size() - 1) + name);
  }

  /** The stems of its own words, in order, without "time": a wait is a waiting time. */
  Set<String> stems() {
    Set<String> stems =
        own.stream().map(NameParts::stem).collect(Collectors.toCollection(LinkedHashSet::new));
    if (stems.size() > 1) {
      stems.remove(stem("time"));
    }
    return stems;
  }

  /** Whether it is known to name a duration: "queue" is not "queueing time". */
  boolean namesDuration(String unit) {
    return Units.seconds(unit).isPresent()
        || String.join("", own).contains("time")
        || own.stream().anyMatch(DURATION.asMatchPredicate());
  }

  private static String stem(String word) {
    return word.replaceFirst("(?<=...)(ing|ed|es|e|(?<!s)s)$", "")
        .replaceFirst("(?<=...)is(?=ation$)", "iz");
  }
}
