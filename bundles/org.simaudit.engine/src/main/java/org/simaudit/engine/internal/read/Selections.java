package org.simaudit.engine.internal.read;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.data.internal.query.Clock;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.RowRule;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.text.NotFinite;
import org.simaudit.data.internal.unit.Units;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;

/** Turns a source into a request for data that keeps no more in memory than its technique needs. */
public final class Selections {
  private Selections() {}

  /** The request for a source's series. */
  static Selection of(SourceSpec source, SeriesPattern pattern, Need need, Clock clock) {
    // An automatic warm-up is found on whole runs, which are cut into periods afterwards.
    boolean whole = source.warmup().automatic();
    Transform transform =
        new Transform(
                source.scale(),
                source.offset(),
                source.from().orElse(Double.NEGATIVE_INFINITY),
                source.to().orElse(Double.POSITIVE_INFINITY),
                source.warmup().count(),
                source.period().filter(period -> !whole).map(Clocks::period),
                derivation(source, pattern))
            .withClock(clock)
            .withRule(rule(source));
    return new Selection(pattern, transform, whole ? Keep.POINTS : keep(source.statistic(), need));
  }

  /**
   * The series that a source selects. Of a formula's names, it is the first with the most
   * placeholders, and only if need be a word of the files or one that is compared with text.
   */
  static SeriesPattern pattern(
      SourceSpec source, String series, List<String> placeholders, String files) {
    return expression(source, "formula")
        .flatMap(formula -> lead(formula, placeholders, files))
        .orElseGet(() -> SeriesPattern.of(series, placeholders));
  }

  private static Optional<SeriesPattern> lead(
      Expression formula, List<String> placeholders, String files) {
    return IntStream.range(0, formula.names().size())
        .boxed()
        .sorted(
            Comparator.comparing(
                    (Integer name) -> files.contains("{" + formula.names().get(name) + "}"))
                .thenComparing(formula::usesText))
        .map(name -> SeriesPattern.of(formula.names().get(name), placeholders))
        .max(Comparator.comparingInt(pattern -> pattern.placeholders().size()));
  }

  private static RowRule rule(SourceSpec source) {
    if (source.options().isEmpty()) {
      return RowRule.NONE;
    }
    // A file may hold a mark in single precision.
    Set<Double> marks =
        marks(source).stream()
            .map(NotFinite::orNumber)
            .flatMap(
                mark ->
                    Stream.of(
                        mark, Math.abs(mark) > Float.MAX_VALUE ? mark : (double) mark.floatValue()))
            .collect(Collectors.toSet());
    return new RowRule(
        marks, expression(source, "formula"), expression(source, "when"), unit(source));
  }

  /** The marks for a missing value that a source lists. */
  public static List<String> marks(SourceSpec source) {
    return Stream.of(source.options().getOrDefault("missing", "").split(";"))
        .map(String::strip)
        .filter(mark -> !mark.isEmpty())
        .toList();
  }

  /** The unit that a source states, or the empty string. */
  public static String unit(SourceSpec source) {
    return Units.bare(source.options().getOrDefault("unit", "").strip());
  }

  /** An attribute of a source that has been checked. */
  public static Optional<Expression> expression(SourceSpec source, String attribute) {
    return Optional.ofNullable(source.options().get(attribute)).map(Expression::parse);
  }

  /** What remains to be done to whole runs, once their warm-up is known as a count. */
  public static Transform afterWarmup(SourceSpec source, long count) {
    return new Transform(
        1,
        0,
        source.from().orElse(Double.NEGATIVE_INFINITY),
        source.to().orElse(Double.POSITIVE_INFINITY),
        count,
        source.period().map(Clocks::period));
  }

  private static Optional<Derivation> derivation(SourceSpec source, SeriesPattern pattern) {
    return source
        .minus()
        .<Derivation>map(
            other -> new Derivation.Minus(SeriesPattern.of(other, pattern.placeholders())))
        .or(
            () ->
                source
                    .derive()
                    .map(
                        kind ->
                            kind == SourceSpec.Derivation.INCREMENTS
                                ? new Derivation.Increments()
                                : new Derivation.GapsOf(kind == SourceSpec.Derivation.AXIS_GAPS)));
  }

  private static Keep keep(Optional<Statistic> statistic, Need need) {
    if (statistic.isPresent() && statistic.get().kind() == Statistic.Kind.INTEGRAL) {
      return need == Need.PER_RUN || need == Need.SAMPLE ? Keep.POINTS_IF_INTERVALS : Keep.POINTS;
    }
    if (statistic.filter(Selections::needsPoints).isPresent()) {
      return Keep.POINTS;
    }
    return switch (need) {
      case PER_RUN -> Keep.SUMMARY;
      case SAMPLE -> statistic.isPresent() ? Keep.SUMMARY : Keep.POINTS_IF_ONE_RUN;
      case SINGLE_SERIES -> Keep.POINTS_IF_ONE_RUN;
      case POINTS -> statistic.isPresent() ? Keep.POINTS_IF_ONE_RUN : Keep.POINTS;
    };
  }

  private static boolean needsPoints(Statistic statistic) {
    return switch (statistic.kind()) {
      case MEDIAN, PERCENTILE, VALUES -> true;
      default -> false;
    };
  }
}
