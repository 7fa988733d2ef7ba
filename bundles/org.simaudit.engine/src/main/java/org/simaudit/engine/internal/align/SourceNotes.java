package org.simaudit.engine.internal.align;

import java.util.Set;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Note;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.model.SourceSpec;

/**
 * Tells what was left out of one source, or assumed of it. Each method adds its note if it applies.
 */
record SourceNotes(SourceSpec source, SeriesData data, Set<Note> notes) {
  private static final double LONG_HOLD_SHARE = 0.25;

  void missingValues() {
    long missing = 0;
    long all = 0;
    for (Trace trace : data.traces()) {
      missing += trace.summary().missing();
      all += trace.summary().missing() + trace.summary().count();
    }
    if (missing > 0) {
      omitted("missing-values", missing, all, "values of '" + data.name() + "', which are missing");
    }
  }

  void emptyPeriods(int count) {
    omitted(
        "empty-periods",
        count,
        data.traces().size(),
        "periods, in which '" + data.name() + "' has no value");
  }

  void unweightedState() {
    notes.add(
        Note.warning(
            "held-state",
            subject()
                + " is a state that lasts between changes, but each recorded value counted once, however long it lasted."
                + " Compare time-means instead: of several runs, or with batch-means."));
  }

  // A run that stopped early looks just like a state that stopped changing.
  void longHold() {
    if (source.to().isEmpty() || source.period().isPresent()) {
      return;
    }
    double to = source.to().getAsDouble();
    for (Trace trace : data.traces()) {
      Summary summary = trace.summary();
      if (to - summary.end() > LONG_HOLD_SHARE * (to - source.from().orElse(summary.start()))) {
        notes.add(
            Note.warning(
                "long-hold",
                subject()
                    + " ends at "
                    + Numbers.brief(summary.end())
                    + " in run "
                    + trace.run()
                    + ", long before to=\""
                    + Numbers.exact(to)
                    + "\", and its last value was taken to last. Check that the run got that far."));
        return;
      }
    }
  }

  private void omitted(String code, long count, long all, String what) {
    if (count > 0) {
      String sentence =
          "The comparison leaves out %s of the %s's %s %s."
              .formatted(count, Names.of(source.role()), all, what);
      notes.add(Omissions.note(code, count, all, sentence));
    }
  }

  private String subject() {
    return "The " + Names.of(source.role()) + "'s '" + data.name() + "'";
  }
}
