package org.simaudit.ui.internal.start;

import java.util.Optional;
import org.simaudit.engine.internal.draft.CandidateSeries;
import org.simaudit.engine.internal.draft.SeriesMatch;

/** A measured series in the table of matches, with what the user has made of it. */
final class MatchRow {
  private final CandidateSeries system;
  private Optional<SeriesMatch> match;
  private boolean ticked;

  MatchRow(SeriesMatch match) {
    this.system = match.system();
    this.match = Optional.of(match);
    this.ticked = !match.isGuess();
  }

  MatchRow(CandidateSeries unmatched) {
    this.system = unmatched;
    this.match = Optional.empty();
  }

  CandidateSeries system() {
    return system;
  }

  /**
   * The match as a draft takes it: a ticked guess is none any more, and an unticked match stays
   * out.
   */
  Optional<SeriesMatch> match() {
    return match.map(
        found ->
            found.doubted(ticked ? "" : found.isGuess() ? found.doubt() : "It is not ticked."));
  }

  boolean isTicked() {
    return ticked;
  }

  private boolean isGuess() {
    return !ticked && match.filter(SeriesMatch::isGuess).isPresent();
  }

  void tick(boolean on) {
    ticked = on && match.isPresent();
  }

  void choose(Optional<CandidateSeries> model) {
    Optional<String> name = match.map(SeriesMatch::name);
    match = model.map(signal -> SeriesMatch.of(system, signal));
    name.ifPresent(this::rename);
    tick(true);
  }

  void rename(String name) {
    match = match.map(found -> found.named(name));
  }

  String status() {
    return match.isEmpty() ? "No match" : ticked ? "Compared" : isGuess() ? "Guess" : "Left out";
  }

  String explain() {
    return match
        .map(
            found ->
                (isGuess() ? found.doubt() + " Tick the row if the guess is right. " : "")
                    + found.explain()
                    + " (Technique: "
                    + found.fit().technique()
                    + ")")
        .orElse("No other series has a name like this one. Choose the model's, or leave it out.");
  }
}
