package org.simaudit.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How a run is reduced to one number.
 *
 * @param percent the level of a percentile, from 0 to 100; 0 for the other kinds
 */
public record Statistic(Kind kind, double percent) {
  private static final Pattern PERCENTILE = Pattern.compile("p\\d{1,3}(\\.\\d{1,40})?");

  /** The reductions. {@link #VALUES} is none: it pools the observations. */
  public enum Kind {
    MEAN,
    TIME_MEAN,
    MEDIAN,
    PERCENTILE,
    MIN,
    MAX,
    SUM,
    COUNT,
    LAST,
    SD,
    VALUES,
    /** The maximum minus the first value. */
    RISE,
    /** Where on the axis the first maximum lies. */
    TIME_OF_MAX,
    /** The area under the course. */
    INTEGRAL
  }

  public Statistic {
    Objects.requireNonNull(kind, "kind");
  }

  /**
   * A statistic other than a percentile.
   *
   * @throws IllegalArgumentException for a percentile, which needs its level
   */
  public static Statistic of(Kind kind) {
    if (kind == Kind.PERCENTILE) {
      throw new IllegalArgumentException(
          "A percentile needs its level. Write new Statistic(Kind.PERCENTILE, 90) for p90.");
    }
    return new Statistic(kind, 0);
  }

  /** Reads a statistic as a plan spells it, such as {@code time-mean} or {@code p90}. */
  public static Optional<Statistic> parse(String text) {
    if (PERCENTILE.matcher(text).matches()) {
      double percent = Double.parseDouble(text.substring(1));
      return percent <= 100
          ? Optional.of(new Statistic(Kind.PERCENTILE, percent))
          : Optional.empty();
    }
    return Arrays.stream(Kind.values())
        .filter(kind -> kind != Kind.PERCENTILE)
        .map(Statistic::of)
        .filter(statistic -> statistic.toString().equals(text))
        .findFirst();
  }

  /** Whether it means the same for a part of a steady run as for the whole, as a mean does. */
  public boolean holdsForParts() {
    return kind == Kind.MEAN
        || kind == Kind.TIME_MEAN
        || kind == Kind.MEDIAN
        || kind == Kind.PERCENTILE;
  }

  /** The spelling in a plan. */
  @Override
  public String toString() {
    return kind == Kind.PERCENTILE
        ? "p" + BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString()
        : kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
