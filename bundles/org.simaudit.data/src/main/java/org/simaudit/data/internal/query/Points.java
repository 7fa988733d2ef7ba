package org.simaudit.data.internal.query;

import java.util.List;
import java.util.Optional;

/**
 * Observations in file order, with NaN for a missing value so that rows stay aligned. The arrays
 * are shared: nobody may change them.
 *
 * @param heldUntil how far on the axis the last value lasts if it is a held state: the end of the
 *     window, the period or the run, whichever comes first; a window may outlast the data unless
 *     the file states where its run ended
 * @param labels the text of each row for {@link Derivation.Labels}, where equal texts have equal
 *     values; otherwise empty
 * @param lines known only where there are labels
 * @param extents present if each value stands for the interval that starts at its place
 */
public record Points(
    double[] axis,
    double[] values,
    double heldUntil,
    List<String> labels,
    Lines lines,
    Optional<Extents> extents) {
  public Points(
      double[] axis, double[] values, double heldUntil, List<String> labels, Lines lines) {
    this(axis, values, heldUntil, labels, lines, Optional.empty());
  }

  public Points(double[] axis, double[] values, double heldUntil, List<String> labels) {
    this(axis, values, heldUntil, labels, Lines.UNKNOWN);
  }

  public Points(double[] axis, double[] values, double heldUntil) {
    this(axis, values, heldUntil, List.of());
  }

  /** The same points, as the starts of these intervals. */
  public Points over(Optional<Extents> intervals) {
    return new Points(axis, values, heldUntil, labels, lines, intervals);
  }

  /** The file's line of a row, or 0 if it is unknown. */
  public long line(int row) {
    return lines.of(row);
  }
}
