package org.simaudit.cli.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.cli.internal.Call;

/** The flags for keys, groups, clocks and values. */
class CompareFlagsTest {
  @TempDir private Path folder;

  @BeforeEach
  void write() throws IOException {
    Files.writeString(
        folder.resolve("real-n.csv"),
        """
        time,id,x,flag,low
        2024-07-01T02:00,1,10,P,<20
        2024-07-01T03:00,2,20,A,20
        2024-07-01T04:00,3,40,A,40
        2024-07-01T05:00,4,30,A,30
        """);
    Files.writeString(
        folder.resolve("sim-n.csv"),
        """
        time,id,x,same,turned,first,early,cm
        2024-07-01T02:00,4,30,10.5,370.5,99,40.5,1050
        2024-07-01T03:00,3,40,20,-340,20,30,2000
        2024-07-01T04:00,2,20,40,40,40,0,4000
        2024-07-01T05:00,1,10.5,30,30,30,0,3000
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --series x                               | --key id
          --system-series x --model-series turned  | --modulo 360
          --system-series x --model-series first   | --pairs-when system>15
          --system-series x --model-series first   | --system-when flag=='A'
          --system-series x --model-series first   | --model-series-missing 99
          --system-series x --model-series early   | --system-shift -2h
          --system-series x --model-series early   | --system-zone Europe/Berlin --model-zone UTC
          --system-series x --model-series cm      | --system-unit m --model-unit cm
          --system-series low --model-series same  | --below half
          --series x                               | --model-formula cm/100
          """)
  void aFlagTurnsTheVerdict(String series, String flags) {
    assertThat(compare("n", series).status()).isIn(1, 3);
    Call call = compare("n", series + " " + flags);
    assertThat(call.status()).as(call.out() + call.err()).isZero();
  }

  @Test
  void aKeyIsNoSeriesToCompare() {
    assertThat(compare("n", "--key id").out()).contains("1 of 1 variable checked, 1 passes");
  }

  @Test
  void aWordInAPatternMakesGroups() {
    assertThat(compare("{well}", "--series x --key id --by well --format json").out())
        .contains("\"group\":{\"well\":\"n\"}", "\"verdict\":\"valid\"");
  }

  @Test
  void numberedSeriesBecomeThePairsOfOneNode() throws IOException {
    Files.writeString(folder.resolve("real-t.csv"), "time,T1,T2\n0,1,1\n1,5,7\n");
    Files.writeString(folder.resolve("sim-t.csv"), "time,M1,M2\n0,2,2\n1,6.5,8.5\n2,90,90\n");
    assertThat(
            compare(
                    "t",
                    "--system-series T{n} --model-series M{n} --over n --statistic rise --span common --format json")
                .out())
        .contains("\"statistic\":0.5,");
  }

  @Test
  void aWrongFlagIsNamed() {
    assertThat(compare("n", "--series x --zone Europe/Berln").err())
        .contains("--zone: ", "Europe/Berlin");
    assertThat(compare("n", "--series x --stamps last").err()).contains("--stamps: ");
    assertThat(compare("n", "--series x --model-series x --model-formula x").err())
        .contains("both a series and a formula");
  }

  @Test
  void inspectReadsAsAnAuditDoes() {
    Path real = folder.resolve("real-n.csv");
    assertThat(Call.of("inspect", real, "--series", "low").status()).isEqualTo(2);
    assertThat(
            Call.of(
                    "inspect",
                    real,
                    "--series",
                    "low",
                    "--below",
                    "half",
                    "--zone",
                    "+10:00",
                    "--stamps",
                    "end",
                    "--format",
                    "json")
                .out())
        .contains("\"mean\":25,");
  }

  private Call compare(String well, String flags) {
    Stream<Object> files =
        Stream.of(
            "compare",
            "--system",
            folder.resolve("real-" + well + ".csv"),
            "--model",
            folder.resolve("sim-" + well + ".csv"));
    String rest = "--technique rmse --param limit=1 " + flags;
    return Call.of(Stream.concat(files, Stream.of(rest.split(" "))).toArray());
  }
}
