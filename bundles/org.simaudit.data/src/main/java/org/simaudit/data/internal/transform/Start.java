package org.simaudit.data.internal.transform;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.text.Dates;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.Zones;
import org.simaudit.data.internal.unit.Units;

/**
 * Turns an axis of numbers into dates, from the dataset's start.
 *
 * @param origin the seconds since 1970 at which the axis is 0
 * @param unit the seconds in one step of the axis
 * @param series the series with the axis that it then has
 * @param obstacle why the axis cannot be turned into dates
 */
public record Start(double origin, double unit, SeriesInfo series, Optional<String> obstacle) {
  public static final String OPTION = "start";

  /** The seconds since 1970, or NaN. */
  private static double parse(String text) {
    return Dates.ISO.parse(text.strip());
  }

  public static void check(String text) {
    if (Double.isNaN(parse(text))) {
      throw new IllegalArgumentException("write a date such as 2024-03-31 or 2024-03-31T08:00");
    }
  }

  /** Sets only the zone if the dataset has no start, or the axis has dates already. */
  public static Start of(Map<String, String> options, SeriesInfo series) {
    Axis axis = series.axis();
    Optional<ZoneId> zone = Zones.of(options);
    if (!options.containsKey(OPTION) || axis.kind() == Axis.Kind.DATE) {
      boolean zoned = zone.isPresent() && axis.kind() == Axis.Kind.DATE;
      return new Start(0, 1, zoned ? dated(series, zone.get()) : series, Optional.empty());
    }
    double unit = axis.unit().isEmpty() ? 1 : Units.seconds(axis.unit()).orElse(Double.NaN);
    if (axis.kind() == Axis.Kind.ROW || Double.isNaN(unit)) {
      String has =
          axis.kind() == Axis.Kind.ROW
              ? "only row numbers"
              : "an axis in " + Excerpt.of(axis.unit());
      return new Start(
          0,
          1,
          series,
          Optional.of(
              "The dataset's start needs an axis of times, and "
                  + Excerpt.of(series.name())
                  + " has "
                  + has
                  + ". Set the dataset's time attribute, or remove start."));
    }
    String text = options.get(OPTION).strip();
    double origin =
        zone.isEmpty() || Dates.ISO.statesZone(text)
            ? parse(text)
            : Zones.instant(parse(text), zone.get());
    return new Start(origin, unit, dated(series, zone.orElse(ZoneOffset.UTC)), Optional.empty());
  }

  private static SeriesInfo dated(SeriesInfo series, ZoneId zone) {
    Axis dates = new Axis(Axis.Kind.DATE, series.axis().name(), "", zone);
    return new SeriesInfo(series.name(), series.unit(), dates, series.held());
  }

  public double place(double axis) {
    return origin + axis * unit;
  }
}
