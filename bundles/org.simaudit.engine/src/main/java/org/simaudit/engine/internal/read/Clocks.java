package org.simaudit.engine.internal.read;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.data.internal.query.Clock;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.text.Zones;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.internal.rules.Values;

/** What the plan says of the stamps of one variable's sources. */
record Clocks(VariableSpec variable, List<DatasetSpec> datasets) {
  Clock of(SourceSpec source) {
    // A meter is read at its stamp, whatever the dataset's other series stand for.
    boolean meter = source.derive().equals(Optional.of(SourceSpec.Derivation.INCREMENTS));
    String mark = meter ? "instant" : options(source).getOrDefault("stamps", "instant");
    Clock.Mark stated = Clock.Mark.valueOf(mark.strip().toUpperCase(Locale.ROOT));
    return new Clock(
        stated == Clock.Mark.INSTANT && aggregates() ? Clock.Mark.ASSUMED_START : stated,
        Optional.ofNullable(source.options().get("shift"))
            .flatMap(Values::shift)
            .map(Clocks::period),
        source.period().isPresent() ? calendar(source) : ZoneOffset.UTC);
  }

  /** The source, with the dates of its window read in its dataset's zone. */
  SourceSpec inZone(SourceSpec source) {
    return Zones.of(options(source))
        .map(
            zone ->
                source.withWindow(
                    bound(source, "from", source.from(), zone),
                    bound(source, "to", source.to(), zone)))
        .orElse(source);
  }

  private static OptionalDouble bound(
      SourceSpec source, String name, OptionalDouble bound, ZoneId zone) {
    return source.options().containsKey(name) && bound.isPresent()
        ? OptionalDouble.of(Zones.instant(bound.getAsDouble(), zone))
        : bound;
  }

  /** Whether one side is reduced onto the intervals of another, which takes the points of both. */
  boolean aggregates() {
    return variable.sources().stream()
        .anyMatch(source -> source.options().containsKey("aggregate"));
  }

  private ZoneId calendar(SourceSpec source) {
    SourceSpec system =
        variable.sources().stream()
            .filter(one -> one.role() == Role.SYSTEM && one.origin() instanceof SourceSpec.Series)
            .findFirst()
            .orElse(source);
    return Zones.of(options(system)).orElse(ZoneOffset.UTC);
  }

  private Map<String, String> options(SourceSpec source) {
    if (source.origin() instanceof SourceSpec.Series series) {
      for (DatasetSpec dataset : datasets) {
        if (dataset.id().equals(series.dataset())) {
          return dataset.options();
        }
      }
    }
    return Map.of();
  }

  static Transform.Period period(SourceSpec.Period period) {
    if (period instanceof SourceSpec.Months months) {
      return new Transform.Months(months.count());
    }
    return period instanceof SourceSpec.Time time
        ? new Transform.Time(time.duration())
        : new Transform.Length(((SourceSpec.Length) period).length());
  }
}
