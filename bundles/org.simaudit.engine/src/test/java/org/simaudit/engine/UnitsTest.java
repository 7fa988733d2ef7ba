package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.testing.Scratch;
import org.simaudit.engine.testing.Trial;

/** Units of values and of axes, and dates against simulation time. */
class UnitsTest {
  private static String table(String unit) {
    return "v\n[" + unit + "]\n1\n2\n4\n";
  }

  private static Trial trial(String system, String model) {
    return Trial.of("welch").files("system", table(system)).files("model", table(model));
  }

  private static List<Note> warnings(Trial trial) {
    return trial.outcome().notes().stream()
        .filter(note -> note.code().equals("different-units"))
        .toList();
  }

  // scipy.constants: minute, mile, mph, pound, Btu, mebi, convert_temperature(0, "F", "C")
  @ParameterizedTest
  @CsvSource({
    "s, min, 60, 0",
    "km, mi, 1.609344, 0",
    "km/h, mph, 1.609344, 0",
    "m/s, km/h, 0.2777777777777778, 0",
    "kg, lb, 0.45359237, 0",
    "J, Btu, 1055.05585262, 0",
    "kWh, MJ, 0.2777777777777778, 0",
    "MW, mW, 1e-9, 0",
    "B, MiB, 1048576, 0",
    "Mbps, kB/s, 0.008, 0",
    "%, 1, 100, 0",
    "veh/h, veh/s, 3600, 0",
    "°C, degF, 0.5555555555555556, -17.77777777777778",
    "s, Seconds, 1, 0",
    "degC, ° C, 1, 0",
    "m/s, m s-1, 1, 0",
    "Bytes, B, 1, 0",
    "packets, Packet, 1, 0",
    "W/m², W/m^2, 1, 0"
  })
  void unitsConvert(String system, String model, double scale, double offset) {
    Conversion conversion = Conversion.between(system, model).orElseThrow();

    assertThat(conversion.scale()).isCloseTo(scale, within(scale * 1e-12));
    assertThat(conversion.offset()).isCloseTo(offset, within(1e-10));
  }

  @Test
  void theModelIsConvertedToTheSystemsUnit() {
    Outcome same = trial("s", "s").outcome();
    Outcome converted = trial("s", "min").outcome();

    assertThat(converted.figures().get("model"))
        .isCloseTo(60 * same.figures().get("model"), within(1e-9));
    assertThat(converted.notes()).extracting(Note::code).contains("converted-units");
    assertThat(warnings(trial("s", "min"))).isEmpty();
  }

  @Test
  void whatCannotBeConvertedSafelyIsSaid() {
    assertThat(trial("kg", "m").outcome().cause()).contains("different-units");
    assertThat(warnings(trial("kg", "bushels")).get(0).message())
        .contains("no conversion is known");
    assertThat(warnings(trial("°C", "K")).get(0).message()).contains("difference of temperatures");

    Note wrongScale = warnings(trial("s", "min").with("scale", 6)).get(0);
    assertThat(wrongScale.message()).contains("Set scale=\"60\" on the model's source");
    assertThat(wrongScale.remedies()).containsExactly(new Remedy.Rescale(1, 60, 0));
  }

  @Test
  void spellingsAndRightScalesAreSilent() {
    assertThat(warnings(trial("s", "seconds"))).isEmpty();
    assertThat(warnings(trial("min", "s").with("scale", 0.0167))).isEmpty();
    assertThat(
            warnings(
                Trial.of("welch")
                    .files("system", table("min"))
                    .with("scale", 60)
                    .files("model", table("s"))))
        .isEmpty();
  }

  @Test
  void runsInDifferentUnitsAreNotPooled() {
    Outcome outcome =
        Trial.of("welch")
            .files("system", table("s"), table("min"))
            .files("model", table("s"), table("s"))
            .outcome();

    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(outcome.message()).contains("one unit");
  }

  private static String curve(String axis, int step) {
    StringBuilder text = new StringBuilder("time,v\n[" + axis + "],[m]\n");
    for (int i = 0; i < 24; i++) {
      text.append(i * step).append(',').append(i * i).append('\n');
    }
    return text.toString();
  }

  private static Outcome nse(String model) {
    return Trial.of("nse").files("system", curve("h", 1)).files("model", model).outcome();
  }

  @Test
  void axesArePairedInOneUnit() {
    assertThat(nse(curve("s", 3600)).verdict()).isEqualTo(Verdict.PASS);
    assertThat(nse(curve("s", 1)).verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(nse(curve("m", 1)).message()).contains("no conversion is known");
  }

  private static AuditResult dated(String start, String window) {
    try (Scratch scratch = new Scratch()) {
      StringBuilder log = new StringBuilder("date,in,out\n");
      for (int i = 0; i < 24; i++) {
        log.append("2024-03-01 " + (i < 10 ? "0" : "") + i + ":00,5," + (5 + i * i) + "\n");
      }
      scratch.write("log.csv", log.toString());
      scratch.write("run.csv", curve("s", 3600));
      return Auditor.standard()
          .audit(
              scratch.plan(
                  "",
                  "<dataset id='s' files='log.csv'/><dataset id='m' files='run.csv' "
                      + start
                      + "/>"
                      + "<comparison id='c' technique='nse'/><condition name='C' type='OR'><variable id='v' name='V' comparison='c'>"
                      + "<system dataset='s' series='out' minus='in'/><model dataset='m' series='v' "
                      + window
                      + "/></variable></condition>"));
    }
  }

  @Test
  void datesMeetSecondsFromAStatedStart() {
    assertThat(dated("start='2024-03-01'", "").nodes().get(0).outcome().verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(dated("start='2024-02-29T12:00'", "").nodes().get(0).outcome().verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(dated("", "").nodes().get(0).outcome().message())
        .contains("Set 'start' on the model's dataset");
  }

  @Test
  void mistakesInTheNewAttributesAreErrors() {
    assertThat(dated("start='2024-03-01'", "from='100'").problems())
        .map(Problem::code)
        .contains("bad-axis-point");
    assertThat(dated("start='100'", "").problems()).map(Problem::code).containsExactly("bad-start");
    assertThat(dated("values='v'", "").problems()).map(Problem::code).contains("missing-names");
    assertThat(dated("", "minus='v'").problems()).map(Problem::code).contains("bad-minus");
    assertThat(dated("", "minus='w' derive='gaps'").problems())
        .map(Problem::code)
        .contains("minus-and-derive");
  }

  @Test
  void aKilonewtonIsNoKnot() {
    assertThat(Conversion.between("N", "kN")).contains(new Conversion(1000, 0));
    assertThat(Conversion.between("kn", "kN")).isEmpty();
  }
}
