package org.simaudit.ui.internal.editor.form;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.simaudit.data.Format;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.internal.quality.Check;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.model.internal.rules.Values;

/** The names that content assist offers for an attribute. */
final class Offers {
  /** Any product or quotient of known units is one too, so no list of them is complete. */
  static final List<String> COMMON_UNITS =
      Values.list(
          "s; min; h; d; mm; m; km; ft; mi; m/s; km/h; mph; g; kg; L; m3; ccf; L/s; m3/s; cfs; mg/L;"
              + " J; MJ; kWh; MWh; kBtu; MMBtu; therm; W; kW; Pa; kPa; bar; °C; °F; K; %; B; bit/s");

  private static final List<String> CALENDAR = Values.list("year; month; season; weekday; hour");
  private static final List<String> SHIFTS = Values.list("1h; -1h; 30min; -30min; 1d; -1d");
  private static final List<String> PERIODS = Values.list("15min; 1h; 1d; 1w; 1mo; 1y");

  private Offers() {}

  /** Empty if the attribute is free text or a number. */
  static Optional<Supplier<List<String>>> of(Attribute attribute, Supplier<List<String>> inData) {
    return switch (attribute.kind()) {
      case COLUMN, COLUMNS, SERIES, EXPRESSION -> Optional.of(inData);
      case GROUPS -> Optional.of(() -> both(inData.get(), CALENDAR));
      case UNIT -> Optional.of(() -> both(inData.get(), COMMON_UNITS));
      case ZONE -> Optional.of(Offers::zones);
      case SHIFT -> Optional.of(() -> SHIFTS);
      case PERIOD -> Optional.of(() -> PERIODS);
      case FORMAT ->
          Optional.of(() -> DataReader.standardFormats().stream().map(Format::id).toList());
      case CHECKS -> Optional.of(Check::codes);
      default ->
          attribute.name().equals("over")
              ? Optional.of(inData)
              : Optional.<Supplier<List<String>>>of(attribute::offers)
                  .filter(any -> !attribute.offers().isEmpty());
    };
  }

  // Etc/GMT+1 lies west of Greenwich, against what its sign suggests.
  private static List<String> zones() {
    return both(
        List.of("UTC", ZoneId.systemDefault().getId()),
        ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.matches("(?!Etc|SystemV).+/.+"))
            .sorted()
            .toList());
  }

  private static List<String> both(List<String> first, List<String> then) {
    return Stream.concat(first.stream(), then.stream()).distinct().toList();
  }
}
