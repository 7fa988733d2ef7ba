package org.simaudit.engine.internal.source;

import java.util.List;
import java.util.Map;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.model.Role;

/**
 * Notices when a loose glob or a slip puts the same numbers on both sides, where they must agree.
 */
public final class SameData {
  private static final Note WARNING =
      Note.warning(
          "same-data",
          "The system and the model read the same series of the same file, so their agreement proves nothing. Check the datasets' files.");

  private SameData() {}

  /** The outcome of a node whose series were all found. It is no pass if the sides share data. */
  public static Outcome qualify(
      Outcome outcome, List<Wanted> sources, Map<String, String> placeholders, PlanData data) {
    List<Note> notes = notes(sources, placeholders, data);
    return outcome.verdict() == Verdict.PASS && !notes.isEmpty()
        ? Outcome.of(Verdict.UNDECIDED, Names.uncapitalised(WARNING.message()))
        : outcome.withNotes(notes);
  }

  /** The warning, if it applies to a node whose series were all found. */
  public static List<Note> notes(
      List<Wanted> sources, Map<String, String> placeholders, PlanData data) {
    for (Wanted system : sources) {
      for (Wanted model : sources) {
        if (system.source().role() == Role.SYSTEM
            && model.source().role() == Role.MODEL
            && overlap(system.selection().transform(), model.selection().transform())
            && data.of(system).sharesRunWith(data.of(model))
            && new SeriesLookup(system, placeholders, data)
                .series()
                .name()
                .equals(new SeriesLookup(model, placeholders, data).series().name())) {
          return List.of(WARNING);
        }
      }
    }
    return List.of();
  }

  /** A warm-up or a period leaves the numbers the same. Two halves of one run are not the same. */
  private static boolean overlap(Transform one, Transform other) {
    return one.equals(other)
        || one.scale() == other.scale()
            && one.offset() == other.offset()
            && one.derivation().equals(other.derivation())
            && one.from() < other.to()
            && other.from() < one.to();
  }
}
