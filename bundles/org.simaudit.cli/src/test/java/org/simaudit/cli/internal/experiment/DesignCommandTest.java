package org.simaudit.cli.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.cli.internal.Call;

class DesignCommandTest {
  @Test
  void aFullDesignHasExactLevelsInStandardOrder() {
    assertThat(design("full a=0.1:0.7 n=2:4:int --centre 1 --replications 2").out())
        .startsWith("run,a,n\n1,0.1,2\n2,0.7,2\n3,0.1,4\n4,0.7,4\n5,0.4,3\n6,0.1,2\n")
        .endsWith("\n10,0.4,3\n");
  }

  // NIST/SEMATECH e-Handbook, 5.3.3.4.7, the design 2^(4-1).
  @Test
  void aFractionStatesItsAliases() {
    assertThat(design("fractional A=0:1 B=0:1 C=0:1 D=0:1 --runs 8").err())
        .contains("resolution IV", "D = A*B*C", "A*B = C*D", "A*C = B*D", "A*D = B*C");
  }

  @Test
  void aSampleFollowsItsSeedAndSharesWholeNumbersEvenly() {
    String call = "lhs x=0:1 n=1:3:int --runs 12 --seed ";
    String table = design(call + 1).out();
    assertThat(table).isEqualTo(design(call + 1).out()).isNotEqualTo(design(call + 2).out());
    for (int n = 1; n <= 3; n++) {
      String end = "," + n;
      assertThat(table.lines().filter(line -> line.endsWith(end))).hasSize(4);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "full a=1, NAME=LOW:HIGH",
    "full a=2:1, lower value first",
    "full a=0:1 a=1:2, twice",
    "full run=0:1, taken",
    "full n=2:5:int --centre 1, no whole number",
    "full a=0:1 --seed 3, no use",
    "lhs a=0:1, Give --runs",
    "fractional a=0:1 b=0:1 c=0:1 d=0:1 --runs 4, from 8 to 16",
    "full a=0:1 --replications 0, from 1"
  })
  void aWrongCallWritesNoTable(String call, String advice) {
    Call result = design(call);
    assertThat(result.status()).isNotZero();
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(advice);
  }

  @Test
  void aDesignIsAnalysedWithItsResultsAndTheReportsShowTheTables(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("design.csv"), design("full a=0:1 --replications 5").out());
    for (int run = 1; run <= 10; run++) {
      Files.writeString(
          folder.resolve("out" + run + ".csv"), "y\n" + (run % 2 == 0 ? 100 + run : run) + "\n");
    }
    Path plan =
        Files.writeString(
            folder.resolve("p.simaudit"),
            """
            <plan xmlns='urn:simaudit:plan:1' name='P'>
              <dataset id='d' files='design.csv'/><dataset id='r' files='out*.csv'/>
              <comparison id='c' technique='metamodel'/>
              <condition name='C' type='OR'><variable id='v' name='V' comparison='c'>
                <model dataset='r' series='y'/><input dataset='d' series='a'/>
              </variable></condition>
            </plan>
            """);
    assertThat(Call.of("audit", plan).out())
        .containsPattern("ANOVA +df +SS +MS +F +p\n")
        .containsPattern("Residual +8 +80 +10\n");
    assertThat(Call.of("audit", plan, "--format", "json").out())
        .contains("{\"name\":\"Residual\",\"values\":{\"df\":8,");
    Files.move(folder.resolve("out3.csv"), folder.resolve("out11.csv"));
    assertThat(Call.of("audit", plan).out()).contains("cannot be matched");
  }

  private static Call design(String words) {
    return Call.of((Object[]) ("design " + words).split(" "));
  }
}
