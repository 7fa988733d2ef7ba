package org.simaudit.engine.internal.techniques;

import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Band;
import org.simaudit.stats.internal.Interval;

/** The phrases that the techniques' messages share. */
public final class Wording {
  private Wording() {}

  /** How far the model is off, such as "1.9 min (44%) too low", for system minus model. */
  public static String offBy(double difference, double system, String unit) {
    double share = Math.abs(difference / system);
    return offBy(
        difference,
        Numbers.brief(Math.abs(difference)),
        unit,
        Double.isFinite(share) ? Numbers.percent(share) : "");
  }

  /** The same for a value outside a band, with the digits that set it apart from the tolerance. */
  public static String offBy(Band band, double value, String unit) {
    double gap = Math.abs(band.centre() - value);
    double percent = 100 * (gap / Math.abs(band.centre()));
    double allowed = 100 * (band.halfWidth() / Math.abs(band.centre()));
    return offBy(
        band.centre() - value,
        Digits.toTellApart(gap, band.halfWidth()).of(gap),
        unit,
        Double.isFinite(percent) ? Digits.toTellApart(percent, allowed).of(percent) + "%" : "");
  }

  /** The two sides' values, such as "System 4.3, model 2.4". */
  public static String sides(double system, double model) {
    Digits digits = Digits.toTellApart(system, model);
    return "System " + digits.of(system) + ", model " + digits.of(model);
  }

  /** What was compared, the system first. */
  public static String samples(Sample system, Sample model) {
    return system.description().equals(model.description())
        ? system.description() + " a side"
        : system.description() + " against " + model.description();
  }

  /** The level of an interval, such as "95%". A small alpha does not round it up to 100%. */
  public static String level(double alpha) {
    int digits = Math.max(4, Digits.toTellApart(1 - alpha, 1).count());
    return alpha < 1e-11
        ? "1 - " + Numbers.brief(alpha)
        : Numbers.withDigits(100 * (1 - alpha), digits) + "%";
  }

  /** Such as "95% interval of the difference 1.2 to 2.6". */
  public static String interval(double alpha, String of, Interval interval) {
    Digits digits = Digits.toTellApart(interval.low(), interval.high());
    return level(alpha)
        + " interval of "
        + of
        + " "
        + digits.of(interval.low())
        + " to "
        + digits.of(interval.high());
  }

  /** A ratio, with the digits that set it apart from 1. */
  public static String factor(double ratio) {
    return Digits.toTellApart(ratio, 1).of(ratio);
  }

  /** A figure that may reach a limit, such as "0.3 m, within the limit of 0.5". */
  public static String atMost(double figure, String unit, double limit) {
    return against(figure, unit, figure <= limit ? "within" : "above", limit);
  }

  /** A figure that must exceed a limit, such as "0.4, not above the limit of 0.5". */
  public static String above(double figure, double limit) {
    return against(figure, "", figure > limit ? "above" : "not above", limit);
  }

  /** Gives up on data whose differences are beyond the range of a double. */
  public static UndecidedException tooLarge() {
    return new UndecidedException(
        "the values are too large to compute with. Check the data, or shrink both sides with their sources' 'scale'.");
  }

  private static String offBy(double difference, String gap, String unit, String percent) {
    return Numbers.withUnit(gap, unit)
        + (percent.isEmpty() ? "" : " (" + percent + ")")
        + (difference > 0 ? " too low" : " too high");
  }

  private static String against(double figure, String unit, String relation, double limit) {
    return Numbers.withUnit(Digits.toTellApart(figure, limit).of(figure), unit)
        + ", "
        + relation
        + " the limit of "
        + Numbers.exact(limit);
  }
}
