package org.simaudit.engine.internal.align;

import java.util.List;
import java.util.Optional;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.internal.transform.SourceData;

/**
 * How a node's data were paired, as the checks need to know it.
 *
 * @param runs which runs met; empty if each met all of the other side's
 * @param inOrder what was paired by nothing but its order
 * @param outlier where the model's runs were averaged, the one that the mean can least do without
 * @param unmatched where keys joined the sides, those that found no partner
 * @param rows the pairs, and what was left out; only the latter for a step that precedes the
 *     pairing
 */
public record Alignment(
    Kind kind,
    Coverage coverage,
    Optional<RunMatch> runs,
    List<InOrder> inOrder,
    Optional<Outlier> outlier,
    Optional<Unmatched> unmatched,
    List<PairRow> rows) {
  /** What a pair is. */
  public enum Kind {
    /** One number of a run, or of a period, from each side. */
    RUNS,
    /** A point of the system, and the model's value there. */
    POINTS,
    /** A point of the model, and the system's value there. */
    OVERLAY,
    /** A value of each of several sources. */
    TRIALS,
    /** A stamp that counts in a period's sum on both sides. */
    STAMPS,
    /** An interval of one side, and what the other has within it. */
    INTERVALS;

    boolean precedesPairing() {
      return this == STAMPS || this == INTERVALS;
    }
  }

  /**
   * How much found a partner.
   *
   * @param offered the system's values, or all trials
   * @param covered those of them that were compared
   * @param pairs the whole pairs
   * @param halves the pairs that lack a half
   * @param beyond the system's values outside the model's span, or in a hole of it
   */
  public record Coverage(long offered, long covered, long pairs, long halves, long beyond) {}

  /**
   * One source's part in a pairing by order.
   *
   * @param run the run whose rows are paired; empty if the runs themselves are
   */
  public record Listing(SourceData source, Optional<Trace> run) {}

  /** Two lists whose first items were paired, then the second, and so on. */
  public record InOrder(Listing first, Listing second) {}

  /**
   * A run of the model.
   *
   * @param growth the factor by which the mean's error grows without it
   */
  public record Outlier(int place, double growth) {}

  /** The keys that only one side has: how many, and the first few. */
  public record Unmatched(long ours, List<String> ourNames, long theirs, List<String> theirNames) {
    static final Unmatched NONE = new Unmatched(0, List.of(), 0, List.of());

    Unmatched plus(Unmatched more) {
      return new Unmatched(
          ours + more.ours,
          ours > 0 ? ourNames : more.ourNames,
          theirs + more.theirs,
          theirs > 0 ? theirNames : more.theirNames);
    }
  }

  static Alignment of(Kind kind, Coverage coverage) {
    return of(kind, coverage, List.of());
  }

  static Alignment of(Kind kind, Coverage coverage, List<PairRow> leftOut) {
    return new Alignment(
        kind, coverage, Optional.empty(), List.of(), Optional.empty(), Optional.empty(), leftOut);
  }
}
