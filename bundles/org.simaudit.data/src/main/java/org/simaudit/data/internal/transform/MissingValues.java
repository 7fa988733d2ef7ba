package org.simaudit.data.internal.transform;

import java.util.Collection;

/** Turns the values that stand for a missing one into plain NaN. */
public final class MissingValues {
  private final double[] values;

  /** Takes NaN to mean the one that a file spells out. */
  public MissingValues(Collection<Double> listed) {
    values = listed.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public double mask(double value) {
    for (double listed : values) {
      if (value == listed || (Double.isNaN(value) && Double.isNaN(listed))) {
        return Double.NaN;
      }
    }
    return value;
  }

  Operator before(Operator next) {
    return new Operator() {
      @Override
      public void add(double axis, double value) {
        next.add(axis, mask(value));
      }

      @Override
      public boolean unplacedRow() {
        return next.unplacedRow();
      }

      @Override
      public Reduction finish(RunEnd end) {
        return next.finish(end);
      }
    };
  }
}
