package org.simaudit.engine.internal.quality;

import java.util.List;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.align.Alignment;
import org.simaudit.engine.internal.align.RunMatch;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.model.Role;

/** Doubts about how runs and points were matched. */
final class AlignmentCheck {
  /**
   * Leaving out one of two independent runs raises the error by 1.4, and one of many by nothing.
   */
  private static final double BY_FAR = 1.8;

  private AlignmentCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    for (Alignment alignment : comparison.alignments()) {
      alignment.runs().ifPresent(match -> runs(alignment.kind(), match, doubts));
      if (comparison.passes()) {
        alignment
            .outlier()
            .filter(run -> run.growth() > BY_FAR)
            .ifPresent(run -> cancelling(comparison, run, doubts));
      }
    }
  }

  private static void runs(Alignment.Kind kind, RunMatch match, Doubts doubts) {
    List<String> ours = match.ours();
    List<String> theirs = match.theirs();
    if (kind == Alignment.Kind.TRIALS) {
      doubts.add(
          Note.info(
              "matched-in-order",
              "Response and inputs are matched in order, from '%s' with '%s' to '%s' with '%s'."
                  .formatted(
                      ours.get(0),
                      theirs.get(0),
                      ours.get(ours.size() - 1),
                      theirs.get(theirs.size() - 1))));
    } else if (!match.byName() && ours.size() != theirs.size()) {
      doubts.warn(
          Check.UNEQUAL_RUNS,
          "The system has %s and the model %s. They were paired in order: check that the first ones belong together."
              .formatted(Numbers.count(ours.size(), "run"), theirs.size()));
    } else {
      match
          .slip()
          .ifPresent(
              run ->
                  doubts.warn(
                      Check.RUNS_OUT_OF_STEP,
                      "Runs are paired in order, which puts the system's '%s' with the model's '%s'. Check that neither side lacks a run."
                          .formatted(ours.get(run), theirs.get(run))));
    }
  }

  private static void cancelling(Comparison comparison, Alignment.Outlier outlier, Doubts doubts) {
    SourceData model = comparison.data().series(Role.MODEL).get(0);
    Outcome again =
        comparison
            .judge()
            .apply(comparison.data().with(model.without(run -> run == outlier.place())));
    if (again.verdict() == Verdict.FAIL) {
      doubts.withholdPass(
          Check.CANCELLING_RUNS,
          "The mean of the model's %s passes only because their errors cancel: without %s it fails. If they are different models or settings, compare each alone, with the dataset's 'files' or 'where'. If they are replications, simulate more."
              .formatted(
                  Numbers.count(model.runs().size(), model.runNoun()),
                  model.data().traces().get(outlier.place()).run()));
    }
  }
}
