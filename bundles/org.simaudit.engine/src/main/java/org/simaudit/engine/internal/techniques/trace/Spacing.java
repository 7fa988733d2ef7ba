package org.simaudit.engine.internal.techniques.trace;

import java.util.Arrays;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.stats.internal.Descriptive;

/** The even step between the values of a series. */
record Spacing(Axis axis, double step) {
  static final Spacing ROWS = new Spacing(Axis.ROWS, 1);

  /** Allows for calendar months and rounded time stamps. */
  private static final double JITTER = 0.15;

  /** Allows for a few missing values. */
  private static final double ODD_STEPS = 0.05;

  private static final int STEPS_FOR_MEDIAN = 1001;

  /** Nothing if the steps between these places, at least two, are uneven. */
  static Optional<Spacing> of(Axis axis, double[] at) {
    double[] steps = new double[at.length - 1];
    Arrays.setAll(steps, i -> at[i + 1] - at[i]);
    double median =
        Descriptive.quantile(Arrays.copyOf(steps, Math.min(steps.length, STEPS_FOR_MEDIAN)), 0.5);
    double[] even =
        Arrays.stream(steps).filter(step -> Math.abs(step - median) < JITTER * median).toArray();
    return even.length < (1 - ODD_STEPS) * steps.length
        ? Optional.empty()
        : Optional.of(new Spacing(axis, Descriptive.mean(even)));
  }

  boolean hasAxis() {
    return axis.kind() != Axis.Kind.ROW;
  }

  /** The unit of a step; empty if the axis declares none. */
  String unit() {
    return hasAxis() ? AxisText.unit(axis) : "values";
  }

  /** The length of so many steps, such as "12 s". */
  String length(double steps) {
    Unit unit = fitting(steps);
    return Numbers.amount(steps * unit.perStep(), unit.name());
  }

  /** A range of lengths, such as "12 to 17 s". */
  String span(double fewest, double most) {
    return Numbers.brief(fewest * fitting(most).perStep()) + " to " + length(most);
  }

  private record Unit(String name, double perStep) {}

  private Unit fitting(double steps) {
    if (axis.kind() == Axis.Kind.DATE && steps * step >= 7200) {
      return steps * step >= 172_800 ? new Unit("days", step / 86_400) : new Unit("h", step / 3600);
    }
    return new Unit(unit().isEmpty() ? "units of '" + axis.name() + "'" : unit(), step);
  }
}
