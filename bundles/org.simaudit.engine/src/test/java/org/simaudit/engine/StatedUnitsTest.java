package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.data.internal.unit.Units;
import org.simaudit.engine.testing.Pair;

/** Units in headers and in the plan, and the statistics that have units of their own. */
class StatedUnitsTest {
  private static final Pair COURSE =
      new Pair("time (min),p (kW),T (°F)\n10,2,50\n20,8,86\n40,5,68\n70,1,59\n");

  // scipy.constants: foot**3, Btu, convert_temperature(1, "F", "K")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flow (cfs) | m3/s | 0.028316846592
          Gas (therms) | J | 105505585
          Temp, °F | K | 255.92777777777778
          Deg C | K | 274.15
          air_degC | K | 274.15
          Heat, kBtu | J | 1055055.85262
          Heat (MMBtu) | J | 1055055852.62
          Gas (ccf) | m3 | 2.8316846592
          MMBtu | J | 1055055852.62
          """)
  void aHeaderGivesItsUnit(String header, String unit, double size) {
    Outcome outcome =
        new Pair("time,\"" + header + "\"\n0,1\n1,1\n")
            .outcome("value='1' unit='" + unit + "'", "series='" + header + "'");
    assertThat(outcome.figures().get("model")).isCloseTo(size, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"queue, A", "Smith, John", "speed, min", "grade C", "ratio", "hours", "kWh, day"})
  void otherNamesHaveNone(String header) {
    assertThat(Units.inName(header)).isEmpty();
  }

  @Test
  void aVolumeOfGasIsNoEnergy() {
    Outcome outcome =
        new Pair("v (therms)\n1\n", "v\n1\n")
            .outcome("series='v (therms)'", "series='v' unit='ccf'");
    assertThat(outcome.cause()).contains("different-units");
  }

  @Test
  void aStatedUnitBeatsTheFilesAndMayBeASharedLabel() {
    Pair pair = new Pair("v\n[s]\n60\n", "v\n[s]\n1\n");
    assertThat(pair.outcome("series='v'", "series='v' unit='min'").verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(pair.outcome("series='v' unit='cars/h'", "series='v' unit='cars/min'").verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(pair.outcome("series='v'", "value='1' unit='min'").verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(pair.outcome("series='v'", "value='60' unit='min'").verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(pair.outcome("series='v'", "value='60' unit='kg'").cause())
        .contains("different-units");
    assertThat(pair.outcome("value='1' unit='veh/h'", "series='v' unit='veh/h'").verdict())
        .isEqualTo(Verdict.PASS);
  }

  // scipy.integrate.trapezoid([2, 8, 5, 1], [10, 20, 40, 70]) is 270.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kW min | series='p (kW)' statistic='integral' | 270
          kWh | series='p (kW)' statistic='integral' | 4.5
          kWh | series='p (kW)' statistic='integral' interpolation='hold' | 5.5
          kW min | series='p (kW)' statistic='integral' from='15' to='30' | 105
          h | series='p (kW)' statistic='time-of-max' scale='2' | 0.3333333333333333
          K | series='T (°F)' statistic='rise' | 20
          K | formula='`T (°F)` - min(`T (°F)`, 50)' statistic='max' | 20
          """)
  void aStatisticHasItsOwnUnit(String unit, String source, double expected) {
    Outcome outcome = COURSE.outcome("value='" + expected + "' unit='" + unit + "'", source);
    assertThat(outcome.figures().get("model"))
        .as(outcome.message())
        .isCloseTo(expected, withinPercentage(1e-9));
    assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
    assertThat(outcome.notes()).noneMatch(note -> note.code().equals("different-units"));
  }

  @Test
  void aValueAgainstARiseHasNoOffset() {
    assertThat(COURSE.outcome("series='T (°F)' statistic='rise'", "value='20' unit='°C'").verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void integralsMeetAcrossTheUnitsOfValuesAndAxes() {
    String hours = "time (h),v\n0,1\n2,1\n";
    String dates = "time,v\n2024-01-01T00:00,1000\n2024-01-01T02:00,1000\n";
    String sum = "series='v' statistic='integral'";
    for (String model : new String[] {dates, "time (s),v\n0,1000\n7200,1000\n"}) {
      Outcome outcome = new Pair(hours, model).outcome(sum + " unit='kW'", sum + " unit='W'");
      assertThat(outcome.figures().get("model")).isCloseTo(2, withinPercentage(1e-9));
      assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
    }
    assertThat(new Pair(hours, dates).outcome(sum, sum).cause()).contains("different-units");
    assertThat(new Pair(hours, hours, "stamps='end'").model(sum)).isEqualTo(4);
  }

  @Test
  void aDatedPeakCountsFromAStartThatBothShare() {
    String peak = "series='v' statistic='time-of-max'";
    String system = "time,v\n2024-01-01,1\n2024-01-02,5\n2024-01-03,1\n2024-01-04,1\n";
    String later = "time,v\n2024-01-02,1\n2024-01-03,5\n2024-01-04,1\n";
    assertThat(new Pair(system).model(peak)).isEqualTo(86_400);
    assertThat(new Pair(system, later).outcome(peak, peak).cause()).contains("unlike-spans");
  }

  @ParameterizedTest
  @CsvSource({"rise", "integral"})
  void aPassOnUnlikeSpansIsJudgedAgain(String statistic) {
    String source = "series='v' statistic='" + statistic + "'";
    StringBuilder system = new StringBuilder("time,v\n");
    StringBuilder model = new StringBuilder("time,v\n");
    boolean rise = statistic.equals("rise");
    for (int t = 0; t <= 40; t++) {
      system.append(t <= 20 ? t + "," + (rise ? 2 * t : 2) + "\n" : "");
      model.append(t + "," + (rise ? t : 1) + "\n");
    }
    assertThat(new Pair(system.toString(), model.toString()).outcome(source, source).cause())
        .contains("unlike-spans");
  }
}
