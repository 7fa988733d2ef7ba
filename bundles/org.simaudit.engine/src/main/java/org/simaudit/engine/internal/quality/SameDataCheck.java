package org.simaudit.engine.internal.quality;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.read.LoadedDataset;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.internal.transform.Totals;
import org.simaudit.model.Role;

/** Notices when a loose glob, a slip or a copy puts the same numbers in two places. */
final class SameDataCheck {
  /** Fewer whole numbers than this may well agree by chance, or because the model is right. */
  private static final int TELLING = 20;

  private SameDataCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    for (NodeData.Counterparts sides : comparison.data().counterparts()) {
      LoadedDataset.Shared shared = shared(sides);
      if (shared == LoadedDataset.Shared.ALL) {
        doubts.withholdPass(
            Check.SAME_DATA,
            "The system and the model read the same rows of the same series, so their agreement proves nothing. Check the datasets' 'files'.");
      } else if (shared == LoadedDataset.Shared.PART) {
        doubts.withholdPass(
            Check.SAME_DATA,
            "Some runs are on both sides, which can hide a difference. Narrow the datasets' 'files' or 'where' until they share none.");
      } else if (areCopies(sides.system(), sides.model())) {
        doubts.warn(
            Check.IDENTICAL_DATA,
            "The system and the model have the very same values, as copies of one file do. That suits a regression test, but shows nothing of the real system.");
      }
    }
    for (SourceData source : comparison.data().series()) {
      if (source.role() != Role.INPUT
          && !source.inPeriods()
          && !source.singleValued()
          && source.runs().size() > 1) {
        repeats(source, doubts);
      }
    }
  }

  private static LoadedDataset.Shared shared(NodeData.Counterparts sides) {
    Optional<FoundSeries> ours = sides.system().origin().found();
    Optional<FoundSeries> theirs = sides.model().origin().found();
    boolean sameRows =
        ours.isPresent()
            && theirs.isPresent()
            && ours.get().series().name().equals(theirs.get().series().name())
            && overlap(
                ours.get().request().selection().transform(),
                theirs.get().request().selection().transform());
    return sameRows
        ? ours.get().dataset().runsSharedWith(theirs.get().dataset())
        : LoadedDataset.Shared.NOTHING;
  }

  /**
   * A warm-up or a period leaves the numbers the same. Two halves of one run are not the same, nor
   * are the rows of two conditions.
   */
  private static boolean overlap(Transform one, Transform other) {
    return one.equals(other)
        || one.scale() == other.scale()
            && one.offset() == other.offset()
            && one.derivation().equals(other.derivation())
            && same(arithmetic(one), arithmetic(other))
            && (same(one.rule().when(), other.rule().when())
                || one.rule().when().isEmpty()
                || other.rule().when().isEmpty())
            && one.from() < other.to()
            && other.from() < one.to();
  }

  /** A formula that is just a name is that series. */
  private static Optional<Expression> arithmetic(Transform transform) {
    return transform.rule().formula().filter(own -> !own.means(Expression.of(own.names().get(0))));
  }

  private static boolean same(Optional<Expression> one, Optional<Expression> other) {
    return one.isPresent() && other.isPresent() ? one.get().means(other.get()) : one.equals(other);
  }

  private static boolean areCopies(SourceData system, SourceData model) {
    Totals totals = system.totals();
    return totals.min() < totals.max()
        && totals.equals(model.totals())
        && totals.count() > 2
        && (totals.count() >= TELLING || totals.max() != Math.rint(totals.max()))
        && system.runs().stream()
            .map(Trace::summary)
            .toList()
            .equals(model.runs().stream().map(Trace::summary).toList());
  }

  private static void repeats(SourceData source, Doubts doubts) {
    Map<Summary, String> seen = new HashMap<>();
    for (Trace run : source.runs()) {
      Summary summary = run.summary();
      // A few whole numbers, most of them one value, can agree in every figure by chance.
      boolean telling =
          summary.min() < summary.max()
              && (summary.max() != Math.rint(summary.max())
                  || summary.count() >= TELLING && summary.max() - summary.min() > 2);
      String twin = telling ? seen.putIfAbsent(summary, run.run()) : null;
      if (twin != null) {
        doubts.warn(
            Check.IDENTICAL_RUNS,
            "The %s is the same in runs %s and %s, so they count twice and show less chance variation than there is. %s"
                .formatted(
                    source.subject(),
                    twin,
                    run.run(),
                    source.role() == Role.MODEL
                        ? "Give each run its own seed, or keep one."
                        : "Remove the copy."));
        return;
      }
    }
  }
}
