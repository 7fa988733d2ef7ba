package org.simaudit.data.internal.query;

/** How much of a series has to stay in memory. */
public enum Keep {
  /** Only the summary. */
  SUMMARY,
  /** Points only where the values stand for intervals, whose lengths a summary does not have. */
  POINTS_IF_INTERVALS,
  /**
   * The points as well if the selection gives exactly one trace of the series, else the summary.
   */
  POINTS_IF_ONE_RUN,
  /** The summary and the points. */
  POINTS
}
