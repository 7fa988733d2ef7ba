package org.simaudit.ui.internal.start;

import java.util.Optional;
import org.simaudit.engine.internal.draft.Match;
import org.simaudit.engine.internal.draft.Signal;

/** A measured series in the table of matches, with what the user has made of it. */
final class MatchRow {
  private final Signal system;
  private Optional<Match> match;
  private boolean ticked;

  MatchRow(Match match) {
    this.system = match.system();
    this.match = Optional.of(match);
    this.ticked = !match.isGuess();
  }

  MatchRow(Signal unmatched) {
    this.system = unmatched;
    this.match = Optional.empty();
  }

  Signal system() {
    return system;
  }

  /**
   * The match as a draft takes it: a ticked guess is none any more, and an unticked match stays
   * out.
   */
  Optional<Match> match() {
    return match.map(
        found ->
            found.doubted(ticked ? "" : found.isGuess() ? found.doubt() : "It is not ticked."));
  }

  boolean isTicked() {
    return ticked;
  }

  private boolean isGuess() {
    return !ticked && match.filter(Match::isGuess).isPresent();
  }

  void tick(boolean on) {
    ticked = on && match.isPresent();
  }

  void choose(Optional<Signal> model) {
    Optional<String> name = match.map(Match::name);
    match = model.map(signal -> Match.of(system, signal));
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
        .orElse("No series of the model has a name like this one. Choose one, or leave it out.");
  }
}
