package org.simaudit.engine.internal.quality;

import org.simaudit.data.internal.query.RowNotes;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Note;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.techniques.steady.EnsembleMean;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.stats.internal.series.Settling;

/**
 * Tells what was assumed of a source: its doubtful rows, its warm-up, and how long its states last.
 */
final class SourceCheck {
  /** Strict, since nobody asked for the test of a trend. */
  private static final double ALPHA = 0.01;

  private static final double LONG_HOLD_SHARE = 0.25;

  private static final double MANY = 0.1;

  private SourceCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    for (SourceData source : comparison.data().series()) {
      source.origin().warmup().ifPresent(warmup -> warmup(source, warmup.course(), doubts));
      rows(source, doubts);
      if (source.held() && !source.singleValued() && comparison.gaveObservations().test(source)) {
        doubts.warn(
            Check.HELD_STATE,
            "The "
                + source.subject()
                + " is a state that lasts between changes, but each recorded value counted once, however long it lasted."
                + " Compare time-means instead: of several runs, or with batch-means.");
      }
      if (source.spec().to().isPresent()
          && !source.inPeriods()
          && source.statistic().holdsLastValue()) {
        longHold(source, source.spec().to().getAsDouble(), doubts);
      }
    }
  }

  private static void rows(SourceData source, Doubts doubts) {
    RowNotes notes = source.notes();
    if (notes.undefined() > 0) {
      String message =
          "Left out of the %s: %s for which 'when' lacks a value. To keep such rows, add 'or missing(...)' to it."
              .formatted(source.subject(), Numbers.count(notes.undefined(), "row"));
      if (notes.undefined() > MANY * (notes.undefined() + source.origin().totals().count())) {
        doubts.warn(Check.DATA_LEFT_OUT, message);
      } else {
        doubts.add(Note.info("rows-left-out", message));
      }
    }
    if (notes.belowLimit() > 0) {
      doubts.add(
          Note.info(
              "below-limit",
              "The %s has %s below a detection limit, taken as the dataset's 'below' says."
                  .formatted(source.subject(), Numbers.count(notes.belowLimit(), "value"))));
    }
  }

  private static void warmup(SourceData source, EnsembleMean course, Doubts doubts) {
    Settling settling = course.settling();
    String subject = "The " + source.subject();
    doubts.add(
        Note.info(
            "warmup",
            settling.cut() == 0
                ? "No warm-up was found in the " + source.subject() + ", so nothing was cut."
                : "A warm-up of "
                    + course.warmupText()
                    + " was cut from each run of the "
                    + source.subject()
                    + "."));
    String wayOut = ". Record longer runs, or look at them with steady-state.";
    if (settling.p() < ALPHA) {
      doubts.withholdPass(
          Check.UNSETTLED,
          subject + " does not settle: after the warm-up it " + course.trendText("") + wayOut);
    } else if (settling.atLimit()) {
      doubts.withholdPass(
          Check.UNSETTLED, subject + " has not settled by the middle of the run" + wayOut);
    } else if (settling.wanders()) {
      doubts.warn(Check.UNSETTLED, subject + " moves too slowly to show that it settles" + wayOut);
    }
  }

  // A run that stopped early looks just like a state that stopped changing.
  private static void longHold(SourceData source, double to, Doubts doubts) {
    for (Trace run :
        source.origin().found().map(FoundSeries::series).orElse(source.data()).traces()) {
      Summary summary = run.summary();
      if (to - summary.end()
          > LONG_HOLD_SHARE * (to - source.spec().from().orElse(summary.start()))) {
        doubts.warn(
            Check.LONG_HOLD,
            "The %s ends at %s in run %s, long before to=\"%s\", and its last value was taken to last. Check that the run got that far."
                .formatted(
                    source.subject(), Numbers.brief(summary.end()), run.run(), Numbers.exact(to)));
        return;
      }
    }
  }
}
