package org.simaudit.engine.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.align.Alignment;
import org.simaudit.engine.internal.align.Curve;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.internal.transform.Totals;

/** Tells what a comparison left out, and lets none pass on under half of the system. */
final class CoverageCheck {
  private static final double HARMLESS_SHARE = 0.1;

  /** Fewer points than this cannot stand for a curve that has many more. */
  private static final int FEWEST_OF_CURVE = 10;

  private CoverageCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    boolean pointsAreCounted = comparison.pairsPoints();
    for (Alignment alignment : comparison.alignments()) {
      aligned(comparison, alignment, doubts);
    }
    for (SourceData source : comparison.seen().series()) {
      if (!pointsAreCounted
          && !(comparison.isAligned(Alignment.Kind.TRIALS)
              && (source.isTable() || source.singleValued()))) {
        missing(source, comparison.isAligned(Alignment.Kind.RUNS), doubts);
      }
    }
  }

  private static void aligned(Comparison comparison, Alignment alignment, Doubts doubts) {
    Alignment.Coverage coverage = alignment.coverage();
    boolean trials = alignment.kind() == Alignment.Kind.TRIALS;
    if (comparison.passes() && 2 * coverage.covered() < coverage.offered()) {
      doubts.withholdPass(
          Check.COVERAGE,
          trials
              ? "Only %s of %s rows or runs have a value of every source, which is too few for a pass. Record the rest, or leave them out with 'from', 'to' or 'where'."
                  .formatted(coverage.covered(), coverage.offered())
              : "The model reaches only %s of the system's values, which is too little for a pass. Check that every run of the model has finished, or set 'from' and 'to' on the system's source to the span that matters."
                  .formatted(Numbers.percent((double) coverage.covered() / coverage.offered())));
    }
    alignment.unmatched().ifPresent(keys -> unmatched(keys, coverage, doubts));
    boolean named = alignment.unmatched().isPresent();
    omitted(
        Check.MISSING_VALUES,
        coverage.halves()
            - (alignment.kind() == Alignment.Kind.RUNS
                ? alignment.unmatched().map(keys -> keys.ours() + keys.theirs()).orElse(0L)
                : 0),
        coverage.pairs() + coverage.halves(),
        switch (alignment.kind()) {
          case TRIALS -> "rows or runs, in which a source has no value";
          case STAMPS -> "stamps, which one side lacks, and sums both sides over the others";
          default -> "pairs, for a missing half";
        },
        doubts);
    omitted(
        Check.PARTIAL_OVERLAP,
        named ? 0 : coverage.beyond(),
        coverage.offered(),
        alignment.kind() == Alignment.Kind.INTERVALS
            ? "values of the system, in intervals that one side does not fill"
            : "points of the system, which the model's run does not reach",
        doubts);
    if (alignment.kind() == Alignment.Kind.OVERLAY
        && comparison.passes()
        && coverage.covered() > 2 * coverage.pairs()) {
      coarse(comparison, coverage, doubts);
    }
  }

  private static void unmatched(
      Alignment.Unmatched keys, Alignment.Coverage coverage, Doubts doubts) {
    List<String> sides = new ArrayList<>();
    if (keys.ours() > 0) {
      sides.add(keys.ours() + " of the system (" + first(keys.ourNames(), keys.ours()) + ")");
    }
    if (keys.theirs() > 0) {
      sides.add(keys.theirs() + " of the model (" + first(keys.theirNames(), keys.theirs()) + ")");
    }
    if (!sides.isEmpty()) {
      String sentence =
          "Some keys have no partner, and are left out: " + String.join(", and ", sides) + ".";
      if (keys.ours() + keys.theirs() > HARMLESS_SHARE * coverage.offered()) {
        doubts.warn(Check.UNMATCHED_KEYS, sentence + " The verdict holds only for the rest.");
      } else {
        doubts.advise(Check.UNMATCHED_KEYS, sentence);
      }
    }
  }

  private static String first(List<String> names, long count) {
    return names.stream().limit(3).map(name -> "'" + name + "'").collect(Collectors.joining(", "))
        + (count > 3 ? ", ..." : "");
  }

  private static void missing(SourceData source, boolean paired, Doubts doubts) {
    Totals totals = source.totals();
    if (totals.missing() > 0) {
      omitted(
          Check.MISSING_VALUES,
          totals.missing(),
          totals.missing() + totals.count(),
          "values of the " + source.subject() + ", which are missing",
          doubts);
    }
    if (!paired && totals.empty() > 0 && source.skipsEmptyPeriods()) {
      omitted(
          Check.EMPTY_PERIODS,
          totals.empty(),
          source.runs().size(),
          "periods, in which the " + source.subject() + " has no value",
          doubts);
    }
  }

  /** The model's few points were compared, so its line between them is judged as well. */
  private static void coarse(Comparison comparison, Alignment.Coverage coverage, Doubts doubts) {
    String counts =
        "The model has %s where the system has %s"
            .formatted(Numbers.count(coverage.pairs(), "point"), coverage.covered());
    NodeData.Counterparts sides = comparison.data().counterparts().get(0);
    double[] places =
        sides.system().runs().stream()
            .flatMapToDouble(run -> Arrays.stream(RunStatistic.points(run).axis()))
            .sorted()
            .distinct()
            .toArray();
    boolean holds =
        coverage.pairs() >= FEWEST_OF_CURVE
            && sides.shareAxis()
            && comparison
                    .judge()
                    .apply(
                        comparison
                            .data()
                            .with(
                                sides
                                    .model()
                                    .map(
                                        run -> Curve.resampled(run, sides.model().held(), places))))
                    .verdict()
                == Verdict.PASS;
    if (holds) {
      doubts.warn(
          Check.COARSE_MODEL,
          counts + ", and is taken to run straight between them. Record the model more often.");
    } else {
      doubts.withholdPass(
          Check.COVERAGE,
          counts
              + ", too few to show that it follows the system between them. Record the model more often.");
    }
  }

  private static void omitted(Check check, long count, long all, String what, Doubts doubts) {
    if (count == 0) {
      return;
    }
    String sentence = "The comparison leaves out " + count + " of " + all + " " + what + ".";
    if (count > HARMLESS_SHARE * all) {
      doubts.warn(check, sentence + " The verdict holds only for the rest.");
    } else {
      doubts.advise(check, sentence);
    }
  }
}
