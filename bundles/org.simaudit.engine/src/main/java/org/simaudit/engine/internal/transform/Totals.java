package org.simaudit.engine.internal.transform;

import java.util.List;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;

/**
 * What the runs of a source hold together. It is gathered in one pass, so that the checks cost a
 * live audit of clean data next to nothing.
 *
 * @param longest the most rows in one run
 * @param empty the runs without a value
 * @param diverged the runs that turn infinite or undefined
 * @param hasUnit whether any run declares a unit
 */
public record Totals(
    long count,
    long missing,
    double min,
    double max,
    long longest,
    int empty,
    int diverged,
    boolean hasUnit) {
  static Totals of(List<Trace> runs) {
    long count = 0;
    long missing = 0;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    long longest = 0;
    int empty = 0;
    int diverged = 0;
    boolean hasUnit = false;
    for (Trace run : runs) {
      Summary summary = run.summary();
      count += summary.count();
      missing += summary.missing();
      min = summary.min() < min ? summary.min() : min;
      max = summary.max() > max ? summary.max() : max;
      longest = Math.max(longest, summary.count() + summary.missing());
      empty += summary.count() == 0 ? 1 : 0;
      diverged += Double.isNaN(summary.divergedAt()) ? 0 : 1;
      hasUnit |= !run.series().unit().isEmpty();
    }
    return new Totals(count, missing, min, max, longest, empty, diverged, hasUnit);
  }
}
