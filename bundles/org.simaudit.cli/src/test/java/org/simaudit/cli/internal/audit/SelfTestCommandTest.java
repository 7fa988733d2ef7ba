package org.simaudit.cli.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.cli.internal.Call;

class SelfTestCommandTest {
  @TempDir Path folder;

  private Path plan(int runs, String technique) throws IOException {
    Files.writeString(folder.resolve("day.csv"), "wait (min)\n10\n");
    for (int run = 0; run < runs; run++) {
      Files.writeString(folder.resolve("run" + run + ".csv"), "wait (min)\n10.00" + run + "\n");
    }
    return Files.writeString(
        folder.resolve("p.simaudit"),
        """
        <plan xmlns="urn:simaudit:plan:1" name="Queue">
          <dataset id="s" files="day.csv"/>
          <dataset id="m" files="run*.csv"/>
          <comparison id="c" technique="%s"><parameter name="relative" value="0.2"/></comparison>
          <condition name="All" type="OR">
            <variable id="w" name="Wait" comparison="c">
              <system dataset="s" series="wait (min)"/><model dataset="m" series="wait (min)"/>
            </variable>
          </condition>
        </plan>
        """
            .formatted(technique));
  }

  @Test
  void steadyRunsCatchTheirTolerance() throws IOException {
    Path plan = plan(10, "inspection");
    Call text = Call.of("selftest", plan);
    assertThat(text.status()).isZero();
    assertThat(text.out())
        .containsPattern("Wait +inspection +1 against 9 +none seen +2(\\.1)? min \\(2[01]%\\)")
        .contains("only 10 ways", "These figures are rough");
    assertThat(Call.of("selftest", plan, "--format", "json").out())
        .hasLineCount(1)
        .contains(
            "\"tested\":true,\"nSystem\":1,\"nModel\":9,\"falseAlarms\":0,", "\"detectable\":2.0");
  }

  @Test
  void nothingToTestIsNoSuccess() throws IOException {
    Call call = Call.of("selftest", plan(1, "inspection"), "--format", "json");
    assertThat(call.status()).isEqualTo(3);
    assertThat(call.out()).contains("\"splits\":400,\"falseAlarms\":null", "The model has one run");
  }

  @Test
  void aBrokenPlanIsAnErrorAtItsLine() throws IOException {
    Call call = Call.of("selftest", plan(10, "inspektion"));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).contains("p.simaudit:4", "inspektion", "Nothing was tested");
    assertThat(Call.of("selftest", folder.resolve("none.simaudit")).status()).isEqualTo(2);
  }
}
