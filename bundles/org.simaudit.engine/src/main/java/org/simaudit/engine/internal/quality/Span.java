package org.simaudit.engine.internal.quality;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.transform.SourceData;

/**
 * The stretch of the axis that a typical run of a source covers.
 *
 * @param slack how far before its true end such a run's last observation may lie
 */
record Span(double start, double end, double slack) {
  /** So many mean gaps pass without an event once in 400 times. */
  private static final double GAPS = 6;

  /** Empty if the runs have no stretch in common, as days with their dates have none. */
  static Optional<Span> of(SourceData source) {
    List<Trace> runs = source.runs();
    double[] starts = new double[runs.size()];
    double[] ends = new double[runs.size()];
    int size = 0;
    String current = "";
    double step = Double.POSITIVE_INFINITY;
    for (Trace run : runs) {
      Summary summary = run.summary();
      if (summary.count() > 0) {
        if (size == 0 || !run.wholeRun().equals(current)) {
          current = run.wholeRun();
          starts[size++] = Math.min(summary.start(), summary.end());
        }
        ends[size - 1] = Math.max(summary.start(), summary.end());
        step = summary.step() < step ? summary.step() : step;
      }
    }
    if (size == 0) {
      return Optional.empty();
    }
    Arrays.sort(starts, 0, size);
    Arrays.sort(ends, 0, size);
    double start = starts[size / 2];
    double end = ends[(size - 1) / 2];
    double gap = (end - start) * size / Math.max(1, source.totals().count() - size);
    boolean even = step > 0.9 * gap;
    return starts[size - 1] <= end && start < end
        ? Optional.of(new Span(start, end, even ? gap / 2 : GAPS * gap))
        : Optional.empty();
  }

  double length() {
    return end - start;
  }

  boolean contains(double place) {
    return place >= start && place <= end;
  }
}
