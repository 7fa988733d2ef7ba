package org.simaudit.model;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.model.internal.rules.SourceCopy;

/**
 * Where one side of a variable gets its numbers, and what is done to them on the way.
 *
 * @param minus the series to subtract, row by row
 * @param derive what to take in place of the values
 * @param from the first point of the axis to keep; a date is in seconds since 1970
 * @param to the last point of the axis to keep
 * @param period the length of the runs into which each run is cut
 * @param options the attributes that have no component here, as a plan spells them; also {@code
 *     from} and {@code to} if they are dates that state no zone
 */
public record SourceSpec(
    Role role,
    Origin origin,
    String label,
    Optional<String> minus,
    Optional<Derivation> derive,
    double scale,
    double offset,
    OptionalDouble from,
    OptionalDouble to,
    Warmup warmup,
    Optional<Period> period,
    Optional<Statistic> statistic,
    Optional<Interpolation> interpolation,
    Position position,
    Map<String, String> options) {

  /** A series of a dataset, or an exact number. */
  public sealed interface Origin {}

  /** A series, whose name may hold placeholders, in the dataset with the given id. */
  public record Series(String dataset, String series) implements Origin {

    public Series {
      Objects.requireNonNull(dataset, "dataset");
      Objects.requireNonNull(series, "series");
    }
  }

  /** An exact target, such as an analytic result. */
  public record Literal(double value) implements Origin {}

  /** The observations to drop from the start of each run: a count, or as many as the data need. */
  public record Warmup(boolean automatic, long count) {
    /** Drops nothing. */
    public static final Warmup NONE = new Warmup(false, 0);
  }

  /** A length on the axis. */
  public sealed interface Period {}

  /** A length in the axis's own unit, such as {@code 480}. */
  public record Length(double length) implements Period {}

  /** A length of time, such as {@code 15min}. */
  public record Time(Duration duration) implements Period {}

  /** Months of the calendar, such as {@code 1mo} or {@code 1y}. */
  public record Months(int count) implements Period {}

  /** What a series does between two observations. */
  public enum Interpolation {
    HOLD,
    LINEAR
  }

  /** A series that is worked out from successive rows. */
  public enum Derivation {
    /** The time from each value to the next. */
    GAPS,
    /** The time on the axis from each observation to the next. */
    AXIS_GAPS,
    /** The amount of each interval between cumulative readings. */
    INCREMENTS
  }

  public SourceSpec {
    Objects.requireNonNull(role, "role");
    Objects.requireNonNull(origin, "origin");
    Objects.requireNonNull(label, "label");
    Objects.requireNonNull(minus, "minus");
    Objects.requireNonNull(derive, "derive");
    Objects.requireNonNull(from, "from");
    Objects.requireNonNull(to, "to");
    Objects.requireNonNull(warmup, "warmup");
    Objects.requireNonNull(period, "period");
    Objects.requireNonNull(statistic, "statistic");
    Objects.requireNonNull(interpolation, "interpolation");
    Objects.requireNonNull(position, "position");
    options = Map.copyOf(options);
  }

  /** A source with no further options. */
  public SourceSpec(
      Role role,
      Origin origin,
      String label,
      Optional<String> minus,
      Optional<Derivation> derive,
      double scale,
      double offset,
      OptionalDouble from,
      OptionalDouble to,
      Warmup warmup,
      Optional<Period> period,
      Optional<Statistic> statistic,
      Optional<Interpolation> interpolation,
      Position position) {
    this(
        role,
        origin,
        label,
        minus,
        derive,
        scale,
        offset,
        from,
        to,
        warmup,
        period,
        statistic,
        interpolation,
        position,
        Map.of());
  }

  /** A source with no options. */
  public static SourceSpec of(Role role, Origin origin) {
    return new SourceSpec(
        role,
        origin,
        "",
        Optional.empty(),
        Optional.empty(),
        1,
        0,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Warmup.NONE,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Position.NONE);
  }

  /** A series of the system, with no options. */
  public static SourceSpec system(String dataset, String series) {
    return of(Role.SYSTEM, new Series(dataset, series));
  }

  /** A series of the model, with no options. */
  public static SourceSpec model(String dataset, String series) {
    return of(Role.MODEL, new Series(dataset, series));
  }

  /** The same source, with each run reduced to this statistic. */
  public SourceSpec withStatistic(Statistic other) {
    return new SourceCopy(this).statistic(other).toSpec();
  }

  /** The same source in another role. */
  public SourceSpec withRole(Role other) {
    return new SourceCopy(this).role(other).toSpec();
  }

  /** The same source under another label. */
  public SourceSpec withLabel(String other) {
    return new SourceCopy(this).label(other).toSpec();
  }

  /** The same source, kept to this part of the axis. An empty end is open. */
  public SourceSpec withWindow(OptionalDouble first, OptionalDouble last) {
    return new SourceCopy(this).window(first, last).toSpec();
  }

  /**
   * The same source with any one option, spelt as in a plan: {@code withOption("period", "1d")}.
   *
   * @throws IllegalArgumentException if there is no such option, or it does not take the value
   */
  public SourceSpec withOption(String name, String value) {
    Attribute.require(Attribute.OF_SOURCE, name, value);
    return new SourceCopy(this).set(name, value).toSpec();
  }
}
