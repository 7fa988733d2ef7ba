package org.simaudit.engine.internal.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.internal.text.Names;

/** Both sides, and the pairs of series that a plan would compare. */
public record Draft(DiscoveredData system, DiscoveredData model, List<SeriesMatch> matches) {
  /** Matches by name whatever the given pairs leave over. */
  public static Draft of(DiscoveredData system, DiscoveredData model, List<SeriesMatch> given) {
    Draft start = new Draft(system, model, given);
    List<SeriesMatch> matches = new ArrayList<>(given);
    for (SeriesMatch match : Matching.of(start.unmatchedSystem(), start.unmatchedModel())) {
      matches.add(match.isGuess() ? match : match.doubted(match.fit().doubt()));
    }
    return new Draft(
        system, model, new FamilyMatching(system.signals(), model.signals()).fold(matches));
  }

  /** The matches that are no guesses. */
  public List<SeriesMatch> taken() {
    return matches.stream().filter(match -> !match.isGuess()).toList();
  }

  public List<CandidateSeries> unmatchedSystem() {
    return unmatched(system, SeriesMatch::system);
  }

  public List<CandidateSeries> unmatchedModel() {
    return unmatched(model, SeriesMatch::model);
  }

  private List<CandidateSeries> unmatched(
      DiscoveredData survey, Function<SeriesMatch, CandidateSeries> side) {
    Set<String> used =
        matches.stream()
            .map(side)
            .flatMap(CandidateSeries::qualifiedMembers)
            .collect(Collectors.toSet());
    return survey.signals().stream().filter(signal -> !used.contains(signal.qualified())).toList();
  }

  /** The plan of the matches that are taken, of which there must be one. */
  public DraftPlan plan(String name) {
    List<SeriesMatch> taken = taken();
    List<FileSet> sets = Stream.concat(system.sets().stream(), model.sets().stream()).toList();
    List<DraftPlan.Entry> entries =
        taken.stream().map(match -> DraftPlan.Entry.of(match, match.fit().technique())).toList();
    Map<String, Map<String, String>> criteria = new HashMap<>();
    taken.forEach(match -> criteria.put(match.fit().technique(), match.fit().parameters()));
    return new DraftPlan(name, omissions(), sets, entries, criteria, true);
  }

  /** A sentence on the measured series that the verdict does not cover; empty if there are none. */
  public String omissions() {
    List<String> names =
        new Draft(system, model, taken())
            .unmatchedSystem().stream().map(CandidateSeries::name).distinct().toList();
    return names.isEmpty() ? "" : "Measured, but not compared: " + Names.some(names) + ".";
  }
}
