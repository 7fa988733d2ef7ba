package org.simaudit.engine.internal.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The series of one side whose names differ in one number alone. */
final class Families {
  static final String SLOT = "{n}";
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** Braces would be placeholders, and a control character is found only in a plain name. */
  private static final Pattern NO_PATTERN = Pattern.compile("[{}\\p{Cntrl}\\uFFFE\\uFFFF]");

  private final Map<Template, List<CandidateSeries>> members = new LinkedHashMap<>();
  private final Map<Template, Optional<CandidateSeries>> families = new HashMap<>();
  private final Map<String, List<String>> forwards = new HashMap<>();
  private final Map<String, List<String>> backwards = new HashMap<>();

  /** A name with one number taken out. */
  record Template(String dataset, String before, String after) {}

  Families(List<CandidateSeries> signals) {
    for (CandidateSeries signal : signals) {
      forwards.computeIfAbsent(signal.dataset(), id -> new ArrayList<>()).add(signal.name());
      backwards
          .computeIfAbsent(signal.dataset(), id -> new ArrayList<>())
          .add(reversed(signal.name()));
      templates(signal)
          .keySet()
          .forEach(
              template -> members.computeIfAbsent(template, key -> new ArrayList<>()).add(signal));
    }
    forwards.values().forEach(Collections::sort);
    backwards.values().forEach(Collections::sort);
  }

  /** Each way to take a number out of the name, with that number. */
  static Map<Template, String> templates(CandidateSeries signal) {
    String name = signal.name();
    Map<Template, String> templates = new LinkedHashMap<>();
    if (!NO_PATTERN.matcher(name).find()) {
      NUMBER
          .matcher(name)
          .results()
          .forEach(
              number ->
                  templates.put(
                      new Template(
                          signal.dataset(),
                          name.substring(0, number.start()),
                          name.substring(number.end())),
                      number.group()));
    }
    return templates;
  }

  List<CandidateSeries> all() {
    return members.keySet().stream().flatMap(template -> family(template).stream()).toList();
  }

  /**
   * Empty unless there are several members of one unit, and the placeholder would match no other
   * series.
   */
  Optional<CandidateSeries> family(Template template) {
    return families.computeIfAbsent(
        template,
        key -> {
          List<CandidateSeries> signals = members.getOrDefault(key, List.of());
          if (signals.size() < 2
              || signals.stream().map(CandidateSeries::unit).distinct().count() > 1
              || reach(key) > signals.size()) {
            return Optional.empty();
          }
          CandidateSeries first =
              Collections.max(signals, Comparator.comparing(signal -> signal.shape().course()));
          return Optional.of(
              new CandidateSeries(
                  key.dataset,
                  key.before + SLOT + key.after,
                  first.unit(),
                  first.shape(),
                  signals.stream().map(CandidateSeries::name).toList()));
        });
  }

  /** How many names the placeholder matches, searched from whichever end of them is rarer. */
  private long reach(Template template) {
    List<String> starting = startingWith(forwards.get(template.dataset), template.before);
    List<String> ending = startingWith(backwards.get(template.dataset), reversed(template.after));
    boolean fromStart = starting.size() <= ending.size();
    String otherEnd = fromStart ? template.after : reversed(template.before);
    int fixed = template.before.length() + template.after.length();
    return (fromStart ? starting : ending)
        .stream().filter(name -> name.length() > fixed && name.endsWith(otherEnd)).count();
  }

  private static List<String> startingWith(List<String> sorted, String start) {
    return sorted.subList(place(sorted, start), place(sorted, start + Character.MAX_VALUE));
  }

  private static int place(List<String> sorted, String name) {
    int index = Collections.binarySearch(sorted, name);
    return index < 0 ? -index - 1 : index;
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }
}
