package org.simaudit.data.internal.query;

import java.time.Duration;
import java.util.Optional;

/**
 * What is done to the observations of a run: the derivation, then the rest in their order.
 *
 * @param from the first point of the axis to keep, or minus infinity
 * @param to the last point to keep, or infinity
 * @param warmup the count of observations to drop
 * @param period the length of the traces into which each run is cut
 */
public record Transform(
    double scale,
    double offset,
    double from,
    double to,
    long warmup,
    Optional<Period> period,
    Optional<Derivation> derivation) {

  /** Changes nothing. */
  public static final Transform NONE =
      new Transform(1, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, Optional.empty());

  /** A transform of the series' own values. */
  public Transform(
      double scale, double offset, double from, double to, long warmup, Optional<Period> period) {
    this(scale, offset, from, to, warmup, period, Optional.empty());
  }

  /** Whether it picks or groups observations, which a figure of a whole run does not allow. */
  public boolean cuts() {
    return Double.isFinite(from) || Double.isFinite(to) || warmup > 0 || period.isPresent();
  }

  /** What is subtracted, if anything. */
  public Optional<Derivation.Minus> minus() {
    return derivation.filter(Derivation.Minus.class::isInstance).map(Derivation.Minus.class::cast);
  }

  /** The same, with this series to subtract. */
  public Transform subtracting(String name) {
    return new Transform(
        scale,
        offset,
        from,
        to,
        warmup,
        period,
        Optional.of(new Derivation.Minus(SeriesPattern.exact(name))));
  }

  /** A length on the axis. */
  public sealed interface Period {}

  /** A length in the axis's own unit. */
  public record Length(double length) implements Period {}

  /** A length of time, which needs an axis of dates or of times in a known unit. */
  public record Time(Duration duration) implements Period {}
}
