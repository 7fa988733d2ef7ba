package org.simaudit.engine.internal.read;

import java.util.Optional;
import org.simaudit.data.internal.query.Clock;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Transform;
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
            .withClock(clock);
    return new Selection(pattern, transform, whole ? Keep.POINTS : keep(source.statistic(), need));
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
