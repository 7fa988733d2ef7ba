package org.simaudit.cli.internal.authoring;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.engine.internal.draft.CandidateSeries;
import org.simaudit.engine.internal.draft.DiscoveredData;
import org.simaudit.engine.internal.draft.Draft;
import org.simaudit.engine.internal.draft.SeriesMatch;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.model.internal.Spelling;

/** The series of a draft as the command line names them, in {@code --match} and in its report. */
final class DraftSeries {
  private final Map<String, CandidateSeries> system;
  private final Map<String, CandidateSeries> model;

  DraftSeries(DiscoveredData measured, DiscoveredData simulated) {
    system = measured.choices();
    model = simulated.choices();
  }

  /** A name may itself hold "=", so the text is cut where the left part is a series. */
  SeriesMatch parse(String text) {
    if (!text.contains("=")) {
      throw new CommandException("--match '" + text + "' names one series. Write SYSTEM=MODEL.");
    }
    int cut =
        IntStream.range(0, text.length())
            .filter(i -> text.charAt(i) == '=' && system.containsKey(text.substring(0, i).strip()))
            .findFirst()
            .orElse(text.indexOf('='));
    CandidateSeries measured = find("system", system, text.substring(0, cut).strip());
    CandidateSeries simulated = find("model", model, text.substring(cut + 1).strip());
    if (measured.isFamily() != simulated.isFamily()) {
      throw new CommandException(
          "--match '" + text + "' has {n} on one side only. Put it on both, or on neither.");
    }
    return SeriesMatch.of(measured, simulated);
  }

  private static CandidateSeries find(
      String side, Map<String, CandidateSeries> choices, String name) {
    if (choices.containsKey(name)) {
      return choices.get(name);
    }
    List<String> known = List.copyOf(choices.keySet());
    List<String> namesakes =
        known.stream().filter(key -> choices.get(key).name().equals(name)).toList();
    if (!namesakes.isEmpty()) {
      throw new CommandException(
          "Several datasets of the "
              + side
              + " have '"
              + name
              + "'. Write one of "
              + Names.some(namesakes)
              + ".");
    }
    throw new CommandException(
        "The "
            + side
            + " has no series '"
            + name
            + "'."
            + Spelling.suggestion(name, known)
            + " It has "
            + Names.some(known)
            + ".");
  }

  void report(Draft draft, Console console) {
    for (SeriesMatch match : draft.matches()) {
      String pair = label(system, match.system()) + "=" + label(model, match.model());
      console.error(
          match.isGuess()
              ? "Guess, not in the plan: "
                  + pair
                  + ". "
                  + match.doubt()
                  + " To take it, give this pair to --match."
              : "Matched " + pair + " (" + match.fit().technique() + "). " + match.explain());
    }
    unmatched("system", system, draft.unmatchedSystem(), console);
    unmatched("model", model, draft.unmatchedModel(), console);
  }

  private static void unmatched(
      String side,
      Map<String, CandidateSeries> choices,
      List<CandidateSeries> signals,
      Console console) {
    if (!signals.isEmpty()) {
      console.error(
          "Unmatched in the "
              + side
              + ": "
              + Names.some(signals.stream().map(signal -> label(choices, signal)).toList())
              + ".");
    }
  }

  private static String label(Map<String, CandidateSeries> choices, CandidateSeries signal) {
    return choices.containsKey(signal.name()) ? signal.name() : signal.qualified();
  }
}
