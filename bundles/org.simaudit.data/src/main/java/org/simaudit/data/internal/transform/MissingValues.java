package org.simaudit.data.internal.transform;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.Transform;

/** Turns the values that stand for a missing one into plain NaN. */
public final class MissingValues {
  static final MissingValues NONE = new MissingValues(List.of());

  private final double[] values;

  /** Takes NaN to mean the one that a file spells out. */
  public MissingValues(Collection<Double> listed) {
    values = listed.stream().mapToDouble(Double::doubleValue).toArray();
  }

  static MissingValues of(Transform transform) {
    Set<Double> marks = transform.rule().marks();
    return marks.isEmpty() && transform.missing().isEmpty()
        ? NONE
        : new MissingValues(Stream.concat(marks.stream(), transform.missing().stream()).toList());
  }

  boolean has(double value) {
    return !Double.isNaN(value) && Double.isNaN(mask(value));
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
