package org.simaudit.data.internal.transform;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.unit.Units;

/** The periods into which an axis is cut. Each has its start, but not its end. */
record PeriodGrid(double origin, double length, boolean dated) {
  private static final double DAY = 86_400;
  private static final double FIRST_MONDAY = 4 * DAY;

  /** Keeps 0.3 out of the third period of 0.1, although 0.3 / 0.1 is just under 3. */
  private static final double ROUNDING = 1e-9;

  /** The grid, unless the period is a time and the axis has no known unit of time. */
  static Optional<PeriodGrid> of(Transform.Period period, double from, Axis axis) {
    double length = length(period, axis);
    if (Double.isNaN(length)) {
      return Optional.empty();
    }
    return Optional.of(
        switch (axis.kind()) {
          case DATE -> new PeriodGrid(length % (7 * DAY) == 0 ? FIRST_MONDAY : 0, length, true);
          case NUMBER -> new PeriodGrid(Double.isFinite(from) ? from : 0, length, false);
          case ROW -> new PeriodGrid(Math.max(from, 1), length, false);
        });
  }

  private static double length(Transform.Period period, Axis axis) {
    if (period instanceof Transform.Time time) {
      double unit =
          axis.kind() == Axis.Kind.DATE ? 1 : Units.seconds(axis.unit()).orElse(Double.NaN);
      return (time.duration().getSeconds() + time.duration().getNano() / 1e9) / unit;
    }
    return ((Transform.Length) period).length();
  }

  long index(double axis) {
    return (long) Math.floor((axis - origin) / length + ROUNDING);
  }

  double start(long index) {
    return origin + index * length;
  }

  String label(long index) {
    if (!dated) {
      return "from "
          + new BigDecimal(start(index), MathContext.DECIMAL64)
              .round(new MathContext(14))
              .stripTrailingZeros()
              .toPlainString();
    }
    long millis = Math.round(start(index) * 1000);
    LocalDateTime start =
        LocalDateTime.ofEpochSecond(
            Math.floorDiv(millis, 1000), Math.floorMod(millis, 1000) * 1_000_000, ZoneOffset.UTC);
    return length % DAY == 0 ? start.toLocalDate().toString() : start.toString().replace('T', ' ');
  }
}
