package org.simaudit.engine.internal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Names;

/**
 * Gathers what the checks find, and works it into the outcome. A message is whole sentences: the
 * cause, and then the way out.
 */
final class Doubts {
  private final Outcome given;
  private final Set<String> waived;
  private final List<Note> raised = new ArrayList<>(0);
  private Optional<Note> cause = Optional.empty();

  /** Starts with no doubt about an outcome. */
  Doubts(Outcome given, Set<String> waived) {
    this.given = given;
    this.waived = waived;
  }

  /** A note that leaves the verdict as it is. */
  void add(Note note) {
    if (!raised.contains(note)) {
      raised.add(note);
    }
  }

  void advise(Check check, String message, Remedy... remedies) {
    add(Note.info(check.code(), message, remedies));
  }

  /** A doubt that did not change the verdict. */
  void warn(Check check, String message, Remedy... remedies) {
    add(Note.warning(check.code(), message, remedies));
  }

  /** A doubt that leaves what would be a pass undecided. A failure stands, with a warning. */
  void withholdPass(Check check, String message, Remedy... remedies) {
    if (given.verdict() == Verdict.PASS) {
      withholdVerdict(check, message, remedies);
    } else {
      warn(check, message, remedies);
    }
  }

  /** A doubt that leaves the node undecided, whatever its verdict. */
  void withholdVerdict(Check check, String message, Remedy... remedies) {
    Note note = Note.warning(check.code(), message, remedies);
    add(note);
    if (cause.isEmpty() && !waived.contains(check.code())) {
      cause = Optional.of(note);
    }
  }

  List<Note> raised() {
    return raised;
  }

  /** The outcome with the doubts. A waived one stays on record, as advice. */
  Outcome outcome() {
    if (raised.isEmpty() && waived.isEmpty()) {
      return given;
    }
    List<Note> notes = new ArrayList<>();
    for (Note note : Stream.concat(given.notes().stream(), raised.stream()).toList()) {
      boolean weak = note.code().equals(Check.WEAK_EVIDENCE.code());
      if (weak && (cause.isPresent() || waived.contains(note.code()))
          || cause.filter(note::equals).isPresent()) {
        continue;
      }
      boolean excused = note.severity() == Severity.WARNING && waived.contains(note.code());
      notes.add(
          excused
              ? new Note(note.code(), Severity.INFO, "Waived: " + note.message(), note.remedies())
              : note);
    }
    Outcome noted = given.withOnlyNotes(notes);
    return cause
        .map(
            note ->
                noted
                    .withVerdict(Verdict.UNDECIDED, Names.uncapitalised(note.message()))
                    .withCause(note.code())
                    .withRemedies(note.remedies()))
        .orElse(noted);
  }

  /** What became of a second judgement, to follow "the variable". */
  static String result(Outcome again) {
    return switch (again.verdict()) {
      case PASS -> "passes";
      case FAIL -> "fails";
      default -> "has no verdict";
    };
  }
}
