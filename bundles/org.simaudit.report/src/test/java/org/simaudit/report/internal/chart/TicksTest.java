package org.simaudit.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0.35, 0.0 0.1 0.2 0.3",
    "-7, 12, -5 0 5 10",
    "1000000.01, 1000000.045, 1000000.01 1000000.02 1000000.03 1000000.04",
    "0, 3.5e-9, 0 1e-9 2e-9 3e-9",
    "-1.7e308, 1.7e308, -1e308 0 1e308"
  })
  void numbersAreRound(double from, double to, String expected) {
    assertThat(labels(NumberTicks.linear(new Range(from, to), 4, 0))).isEqualTo(expected);
  }

  @Test
  void countsAreWhole() {
    assertThat(labels(NumberTicks.linear(new Range(0.9, 2.1), 10, 1))).isEqualTo("1 2");
  }

  @ParameterizedTest
  @CsvSource({"-6.5, 1, 1e-6 0.0001 0.01 1", "0, 1.2, 1 2 5 10", "0.01, 0.7, 2 3 4 5"})
  void logarithmicScalesAreLabelledWithTheirValues(double from, double to, String expected) {
    assertThat(labels(NumberTicks.logarithmic(new Range(from, to), 4))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "2024-02-28T22:10, 2024-02-29T02:00, 23:00 2024-02-29 01:00 02:00",
    "2023-11-15T00:00, 2024-03-02T00:00, 2023-12 2024-01 2024-02 2024-03",
    "1958-06-01T00:00, 1975-01-01T00:00, 1960 1965 1970 1975"
  })
  void datesFollowTheCalendar(String from, String to, String expected) {
    Range range = new Range(seconds(from), seconds(to));
    assertThat(labels(DateTicks.of(range, 4))).isEqualTo(expected);
  }

  @Test
  void aLongNameKeepsBothEnds() {
    assertThat(new FontMeasures(10, letter -> 1).fit("Bank.teller[12]", 9)).isEqualTo("Bank…[12]");
  }

  private static double seconds(String time) {
    return Instant.parse(time + ":00Z").getEpochSecond();
  }

  private static String labels(List<Tick> ticks) {
    return String.join(" ", ticks.stream().map(Tick::label).toList());
  }
}
