package org.simaudit.engine.internal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.align.Alignment;
import org.simaudit.engine.internal.align.NodeEvidence;
import org.simaudit.engine.internal.align.PairTable;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;

/**
 * A technique's outcome on a node's data, before the checks.
 *
 * @param seen the data as the technique saw them, after groups of the calendar and filters
 * @param judge runs the same technique on other data
 */
public record Comparison(
    NodeData data,
    NodeData seen,
    List<Alignment> alignments,
    Predicate<SourceData> gaveObservations,
    Outcome outcome,
    boolean isTest,
    Function<NodeData, Outcome> judge) {
  /** Runs a technique. */
  public static Comparison of(NodeData data, Technique technique, Arguments arguments, long seed) {
    if (data.options().modulo().isPresent() && !technique.judgesDifferences(arguments)) {
      throw new UndecidedException(
          "unfit-option",
          "%s, as it is set, depends on more than the differences of the pairs, so it cannot honour 'modulo'. Use rmse or paired-t, or tube or value with only an absolute tolerance."
              .formatted(technique.declaration().id()));
    }
    Runnable checkCancelled = data.rereader()::checkCancelled;
    NodeEvidence evidence = new NodeEvidence(data, arguments, seed, checkCancelled);
    Outcome outcome = guarded(() -> technique.compare(evidence));
    return new Comparison(
        data,
        evidence.data(),
        evidence.alignments(),
        evidence::gaveObservations,
        outcome,
        technique.declaration().kind() == Declaration.Kind.TEST,
        other ->
            guarded(
                () -> technique.compare(new NodeEvidence(other, arguments, seed, checkCancelled))));
  }

  /** What was compared, row by row. It keeps no more than this node's data in memory. */
  public Supplier<List<PairRow>> pairs() {
    return PairTable.of(alignments, seen, seen.series().stream().anyMatch(gaveObservations));
  }

  boolean passes() {
    return outcome.verdict() == Verdict.PASS;
  }

  boolean isAligned(Alignment.Kind kind) {
    for (Alignment alignment : alignments) {
      if (alignment.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  /** Whether the sides met point by point, and so only where both have data. */
  boolean pairsPoints() {
    return isAligned(Alignment.Kind.POINTS) || isAligned(Alignment.Kind.OVERLAY);
  }

  // Every comparison with NaN is false, so a careless "fails if p < alpha" would pass.
  private static Outcome guarded(Supplier<Outcome> technique) {
    Outcome outcome;
    try {
      outcome = technique.get();
    } catch (UndecidedException e) {
      return e.outcome();
    }
    if (outcome.verdict() == Verdict.SKIPPED) {
      throw new IllegalStateException("only a fail-fast audit skips a node");
    }
    List<String> undefined = new ArrayList<>();
    outcome
        .figures()
        .forEach(
            (name, value) -> {
              if (value.isNaN()) {
                undefined.add(name);
              }
            });
    return outcome.verdict() == Verdict.PASS && !undefined.isEmpty()
        ? outcome.withVerdict(
            Verdict.UNDECIDED,
            "the figure '"
                + undefined.get(0)
                + "' is undefined for these data. Check them, or choose another technique.")
        : outcome;
  }
}
