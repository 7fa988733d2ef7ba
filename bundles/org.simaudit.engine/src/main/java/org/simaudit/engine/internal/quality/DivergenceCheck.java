package org.simaudit.engine.internal.quality;

import java.util.List;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.model.Role;

/** A model that turns infinite agrees as far as it got, which is no reason to pass it. */
final class DivergenceCheck {
  private DivergenceCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    for (SourceData source : comparison.data().series()) {
      int diverged = source.origin().totals().diverged();
      if (source.role() == Role.MODEL && diverged > 0) {
        List<Trace> read =
            source.origin().found().map(FoundSeries::series).orElse(source.data()).traces();
        Trace first =
            read.stream()
                .filter(run -> !Double.isNaN(run.summary().divergedAt()))
                .findFirst()
                .orElseThrow();
        String message =
            "The %s turns infinite or undefined in run %s%s%s, so the model has diverged. Mend it, or list the value in the dataset's 'missing' if it only marks a gap."
                .formatted(
                    source.subject(),
                    first.run(),
                    source.singleValued()
                        ? ""
                        : " at "
                            + AxisText.place(first.series().axis(), first.summary().divergedAt()),
                    diverged > 1 ? ", and in " + (diverged - 1) + " more" : "");
        if (comparison.outcome().verdict() == Verdict.FAIL) {
          doubts.warn(Check.DIVERGED, message);
        } else {
          doubts.withholdVerdict(Check.DIVERGED, message);
        }
      }
    }
  }
}
