package org.simaudit.data.internal.query;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/**
 * What is done to the observations of a run: what is missing is masked, then comes the derivation,
 * then the rest in their order.
 *
 * @param from the first point of the axis to keep, or minus infinity
 * @param to the last point to keep, or infinity
 * @param warmup the count of observations to drop
 * @param period the length of the traces into which each run is cut
 * @param missing the values, as they were read, that count as missing; in a difference, of both
 *     halves
 */
public record Transform(
    double scale,
    double offset,
    double from,
    double to,
    long warmup,
    Optional<Period> period,
    Optional<Derivation> derivation,
    Set<Double> missing) {

  /** Changes nothing. */
  public static final Transform NONE =
      new Transform(1, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, Optional.empty());

  public Transform {
    missing = Set.copyOf(missing);
  }

  /** A transform that masks nothing. */
  public Transform(
      double scale,
      double offset,
      double from,
      double to,
      long warmup,
      Optional<Period> period,
      Optional<Derivation> derivation) {
    this(scale, offset, from, to, warmup, period, derivation, Set.of());
  }

  /** A transform of the series' own values. */
  public Transform(
      double scale, double offset, double from, double to, long warmup, Optional<Period> period) {
    this(scale, offset, from, to, warmup, period, Optional.empty());
  }

  /** Whether it picks or groups observations, which a figure of a whole run does not allow. */
  public boolean cuts() {
    return Double.isFinite(from) || Double.isFinite(to) || warmup > 0 || period.isPresent();
  }

  /** Whether it does nothing but apply the scale and the offset. */
  public boolean onlyScales() {
    return !cuts() && derivation.isEmpty() && missing.isEmpty();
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
        Optional.of(new Derivation.Minus(SeriesPattern.exact(name))),
        missing);
  }

  /** The same, with these values as the missing ones. */
  public Transform withMissing(Set<Double> values) {
    return new Transform(scale, offset, from, to, warmup, period, derivation, values);
  }

  /** The same, kept within these bounds as well as its own. */
  public Transform within(double from, double to) {
    return new Transform(
        scale,
        offset,
        Math.max(from, this.from),
        Math.min(to, this.to),
        warmup,
        period,
        derivation,
        missing);
  }

  /** Whether it asks for the text of cells, not for numbers. */
  public boolean takesLabels() {
    return derivation.isPresent() && derivation.get() instanceof Derivation.Labels;
  }

  /** A length on the axis. */
  public sealed interface Period {}

  /** A length in the axis's own unit. */
  public record Length(double length) implements Period {}

  /** A length of time, which needs an axis of dates or of times in a known unit. */
  public record Time(Duration duration) implements Period {}
}
