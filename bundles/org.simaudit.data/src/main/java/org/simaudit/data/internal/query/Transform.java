package org.simaudit.data.internal.query;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.unit.Units;

/**
 * What is done to the observations of a run: what is missing is masked, then come the rule and the
 * derivation, then the rest in their order.
 *
 * @param from the first point of the axis to keep, or minus infinity
 * @param to the last point to keep, or infinity
 * @param warmup the count of observations to drop
 * @param period the length of the traces into which each run is cut
 * @param missing values that count as missing, beside the marks of the rule
 */
public record Transform(
    double scale,
    double offset,
    double from,
    double to,
    long warmup,
    Optional<Period> period,
    Optional<Derivation> derivation,
    Set<Double> missing,
    Clock clock,
    RowRule rule) {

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
    this(scale, offset, from, to, warmup, period, derivation, Set.of(), Clock.NONE, RowRule.NONE);
  }

  /** A transform of the series' own values. */
  public Transform(
      double scale, double offset, double from, double to, long warmup, Optional<Period> period) {
    this(scale, offset, from, to, warmup, period, Optional.empty());
  }

  /** Whether it picks or groups observations, which a figure of a whole run does not allow. */
  public boolean cuts() {
    return Double.isFinite(from)
        || Double.isFinite(to)
        || warmup > 0
        || period.isPresent()
        || clock.shift().isPresent();
  }

  /** Whether it does nothing but apply the scale and the offset. */
  public boolean onlyScales() {
    return !cuts() && derivation.isEmpty() && missing.isEmpty() && rule.equals(RowRule.NONE);
  }

  /** What is subtracted, if anything. */
  public Optional<Derivation.Minus> minus() {
    return derivation.filter(Derivation.Minus.class::isInstance).map(Derivation.Minus.class::cast);
  }

  /** The same, with other names for the series that it needs. */
  Transform renamed(UnaryOperator<String> change) {
    Optional<Derivation> how =
        minus()
            .<Derivation>map(
                own -> new Derivation.Minus(SeriesPattern.exact(change.apply(own.other().text()))))
            .or(() -> derivation);
    return new Transform(
        scale, offset, from, to, warmup, period, how, missing, clock, rule.renamed(change));
  }

  /** The same, under another rule. */
  public Transform withRule(RowRule other) {
    return new Transform(
        scale, offset, from, to, warmup, period, derivation, missing, clock, other);
  }

  /** The same, with these values as the missing ones. */
  public Transform withMissing(Set<Double> values) {
    return new Transform(scale, offset, from, to, warmup, period, derivation, values, clock, rule);
  }

  /** The same, with its stamps taken in another way. */
  public Transform withClock(Clock other) {
    return new Transform(scale, offset, from, to, warmup, period, derivation, missing, other, rule);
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
        missing,
        clock,
        rule);
  }

  /** Whether it asks for the text of cells, not for numbers. */
  public boolean takesLabels() {
    return derivation.isPresent() && derivation.get() instanceof Derivation.Labels;
  }

  /** Where the window starts before the shift, on an axis with no unit. */
  public double firstStamp() {
    double shift = clock.shiftOn(Axis.ROWS);
    return Double.isNaN(shift) ? from : from - shift;
  }

  /** Whether it asks for the amounts between cumulative readings. */
  public boolean takesIncrements() {
    return derivation.isPresent() && derivation.get() instanceof Derivation.Increments;
  }

  /** A length on the axis. */
  public sealed interface Period {
    /** In the unit of an axis; NaN if that is no known unit of time, and for months. */
    default double lengthOn(Axis axis) {
      if (this instanceof Time time) {
        double unit =
            axis.kind() == Axis.Kind.DATE ? 1 : Units.seconds(axis.unit()).orElse(Double.NaN);
        return (time.duration().getSeconds() + time.duration().getNano() / 1e9) / unit;
      }
      return this instanceof Length own ? own.length() : Double.NaN;
    }
  }

  /** Months of the calendar, counted from January. */
  public record Months(int count) implements Period {}

  /** A length in the axis's own unit. */
  public record Length(double length) implements Period {}

  /** A length of time, which needs an axis of dates or of times in a known unit. */
  public record Time(Duration duration) implements Period {}
}
