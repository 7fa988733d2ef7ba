package org.simaudit.engine.internal.read;

import java.util.List;
import java.util.Map;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.read.LoadedDataset.Shared;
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

  /**
   * The outcome of a node whose series were all found. Data against themselves pass with a warning,
   * as people try a tool out that way. Sharing only some runs is never meant, and hides a
   * difference.
   */
  public static Outcome qualify(
      Outcome outcome,
      List<SourceRequest> sources,
      Map<String, String> placeholders,
      PlanData data) {
    Shared shared = shared(sources, placeholders, data);
    if (shared == Shared.PART && outcome.verdict() == Verdict.PASS) {
      return Outcome.of(
          Verdict.UNDECIDED,
          "some runs are on both sides, which can hide a difference. Narrow the datasets' 'files' or 'where' until they share none.");
    }
    return shared == Shared.NOTHING ? outcome : outcome.withNote(WARNING);
  }

  /** The warning, if it applies to a node whose series were all found. */
  public static List<Note> notes(
      List<SourceRequest> sources, Map<String, String> placeholders, PlanData data) {
    return shared(sources, placeholders, data) == Shared.NOTHING ? List.of() : List.of(WARNING);
  }

  private static Shared shared(
      List<SourceRequest> sources, Map<String, String> placeholders, PlanData data) {
    for (SourceRequest system : sources) {
      for (SourceRequest model : sources) {
        if (system.source().role() == Role.SYSTEM
            && model.source().role() == Role.MODEL
            && overlap(system.selection().transform(), model.selection().transform())
            && data.of(system).runsSharedWith(data.of(model)) != Shared.NOTHING
            && new SeriesLookup(system, placeholders, data)
                .series()
                .name()
                .equals(new SeriesLookup(model, placeholders, data).series().name())) {
          return data.of(system).runsSharedWith(data.of(model));
        }
      }
    }
    return Shared.NOTHING;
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
