package org.simaudit.engine.internal.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.simaudit.data.internal.unit.Conversion;

/** Pairs series by name, from the surest rule to the weakest. Each series is used once. */
public final class Matching {
  /** A word that more series have says little, and trying them all would take quadratic time. */
  private static final int COMMON_WORD = 40;

  /** A unit in brackets, and whatever else is no letter. */
  private static final String NO_LETTERS = "\\(.*\\)|\\[.*]|\\P{L}";

  private final Map<CandidateSeries, NameParts> system = new LinkedHashMap<>();
  private final Map<CandidateSeries, NameParts> model = new LinkedHashMap<>();
  private final Map<CandidateSeries, SeriesMatch> found = new HashMap<>();

  private interface Rule {
    List<String> keys(CandidateSeries signal, NameParts words);
  }

  private Matching(List<CandidateSeries> measured, List<CandidateSeries> simulated) {
    measured.forEach(signal -> system.put(signal, NameParts.of(signal)));
    simulated.forEach(signal -> model.put(signal, NameParts.of(signal)));
  }

  /** The matches and guesses, in the order of the system's series. */
  public static List<SeriesMatch> of(List<CandidateSeries> system, List<CandidateSeries> model) {
    Matching matching = new Matching(system, model);
    matching.pair((signal, words) -> List.of(signal.name()));
    matching.pair((signal, words) -> words.own().isEmpty() ? List.of() : List.of(words.whole()));
    matching.pair((signal, words) -> words.own().isEmpty() ? List.of() : words.local());
    matching.pair(
        (signal, words) ->
            words.own().isEmpty()
                ? List.of()
                : List.of(
                    words.stems() + "" + words.numbers() + words.namesDuration(signal.unit())));
    matching.guessByWords();
    if (matching.found.isEmpty() && system.size() == 1 && model.size() == 1) {
      matching.take(
          system.get(0), model.get(0), "The names differ, but each side has only this series.");
    }
    return system.stream().filter(matching.found::containsKey).map(matching.found::get).toList();
  }

  private void pair(Rule rule) {
    Map<String, List<CandidateSeries>> simulated = index(model, rule);
    index(system, rule)
        .forEach(
            (key, measured) -> {
              List<CandidateSeries> rivals = measured.stream().filter(system::containsKey).toList();
              List<CandidateSeries> candidates = distinct(simulated.getOrDefault(key, List.of()));
              for (int i = 0; i < Math.min(rivals.size(), candidates.size()); i++) {
                take(rivals.get(i), candidates.get(i), doubt(rivals, candidates));
              }
            });
  }

  /** Those that are free, with a quantity that is recorded in several ways once, at its fullest. */
  private List<CandidateSeries> distinct(List<CandidateSeries> candidates) {
    Map<List<String>, CandidateSeries> fullest = new LinkedHashMap<>();
    candidates.stream()
        .filter(model::containsKey)
        .forEach(
            signal ->
                fullest.merge(
                    List.of(signal.dataset(), NameParts.withoutMode(signal.name())),
                    signal,
                    (first, next) -> next.name().contains(":vector") ? next : first));
    return List.copyOf(fullest.values());
  }

  private String doubt(List<CandidateSeries> rivals, List<CandidateSeries> candidates) {
    if (candidates.size() > 1 || rivals.size() > 1) {
      return "Several series of the "
          + (candidates.size() > 1 ? "model" : "system")
          + " fit equally well.";
    }
    if (differInCase(rivals.get(0).name(), candidates.get(0).name())) {
      return "A capital and a small letter, such as T and t, often name different things.";
    }
    List<String> measured = system.get(rivals.get(0)).module();
    List<String> simulated = model.get(candidates.get(0)).module();
    boolean apart =
        !measured.isEmpty()
            && !simulated.isEmpty()
            && !measured.get(measured.size() - 1).equals(simulated.get(simulated.size() - 1));
    return apart ? "The names agree, but the modules differ." : "";
  }

  private static boolean differInCase(String name, String other) {
    String letters = name.replaceAll(NO_LETTERS, "");
    String others = other.replaceAll(NO_LETTERS, "");
    return letters.length() == 1 && letters.equalsIgnoreCase(others) && !letters.equals(others);
  }

  private void guessByWords() {
    Map<String, List<CandidateSeries>> byStem =
        index(model, (signal, words) -> List.copyOf(words.stems()));
    byStem.values().removeIf(signals -> signals.size() > COMMON_WORD);
    for (CandidateSeries measured : List.copyOf(system.keySet())) {
      NameParts words = system.get(measured);
      words.stems().stream()
          .flatMap(stem -> byStem.getOrDefault(stem, List.of()).stream())
          .filter(signal -> model.containsKey(signal) && likeness(words, model.get(signal)) > 0.5)
          .max(Comparator.comparingDouble(signal -> likeness(words, model.get(signal))))
          .ifPresent(best -> take(measured, best, "The names share only some words."));
    }
  }

  /** Dice's coefficient of the stems. Different numbers name different things. */
  private static double likeness(NameParts a, NameParts b) {
    if (!a.numbers().isEmpty() && !b.numbers().isEmpty() && !a.numbers().equals(b.numbers())) {
      return 0;
    }
    Set<String> stems = a.stems();
    Set<String> others = b.stems();
    return 2.0 * stems.stream().filter(others::contains).count() / (stems.size() + others.size());
  }

  private void take(CandidateSeries measured, CandidateSeries simulated, String doubt) {
    boolean convertible = Conversion.between(measured.unit(), simulated.unit()).isPresent();
    found.put(
        measured,
        SeriesMatch.of(measured, simulated)
            .doubted(
                doubt.isEmpty() && !convertible
                    ? "The names agree, but the units do not."
                    : doubt));
    system.remove(measured);
    model.remove(simulated);
  }

  private static Map<String, List<CandidateSeries>> index(
      Map<CandidateSeries, NameParts> signals, Rule rule) {
    Map<String, List<CandidateSeries>> index = new LinkedHashMap<>();
    signals.forEach(
        (signal, words) ->
            rule.keys(signal, words)
                .forEach(key -> index.computeIfAbsent(key, free -> new ArrayList<>()).add(signal)));
    return index;
  }
}
