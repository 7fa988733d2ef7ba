package org.simaudit.data.internal.transform;

import org.simaudit.data.internal.text.NotFinite;

/** Watches a run for an infinity, or for spelled-out NaNs that last to its end. */
final class Divergence {
  private double infinityAt = Double.NaN;
  private double nanSince = Double.NaN;

  /** Takes a value that is not finite. A plain gap neither starts nor ends a stretch of NaNs. */
  void see(double axis, double value) {
    if (Double.isInfinite(value) && Double.isNaN(infinityAt)) {
      infinityAt = axis;
    } else if (NotFinite.is(value) && Double.isNaN(nanSince)) {
      nanSince = axis;
    }
  }

  /** Notes a finite value. */
  void recover() {
    nanSince = Double.NaN;
  }

  /** Where it diverged, or NaN. */
  double place() {
    return Double.isNaN(infinityAt) || nanSince < infinityAt ? nanSince : infinityAt;
  }
}
