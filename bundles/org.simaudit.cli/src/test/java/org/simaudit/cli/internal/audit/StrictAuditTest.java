package org.simaudit.cli.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.cli.internal.Call;
import org.simaudit.cli.internal.watch.Watch;
import org.simaudit.engine.PlanVerdict;

/** Three runs a side pass, but could hide a large difference. */
class StrictAuditTest {
  @TempDir Path folder;
  private Path system;
  private Path model;

  @BeforeEach
  void fewRuns() throws IOException {
    system = Files.writeString(folder.resolve("s.csv"), "run,x\n1,8\n2,10\n3,12\n");
    model = Files.writeString(folder.resolve("m.csv"), "run,x\n1,9\n2,11\n3,14\n");
  }

  @Test
  void withoutStrictTheVerdictSaysThatThePassIsWeak() throws IOException {
    Call call = Call.of("audit", plan("", ""));

    assertThat(call.status()).isZero();
    assertThat(call.out())
        .contains("[check: weak-evidence]")
        .endsWith("P is valid: 1 of 1 variable checked, 1 passes (1 weak).\n");
    assertThat(report(plan("", ""), "json"))
        .contains("\"weakPasses\":1,\"strict\":false,\"waivers\":[]");
  }

  @Test
  void theFlagMakesEachCommandUndecided() throws IOException {
    assertThat(Call.of("audit", plan("", ""), "--strict").status()).isEqualTo(3);
    assertThat(
            Call.of(
                    "compare",
                    "--system",
                    system,
                    "--model",
                    model,
                    "--run=run",
                    "--technique=welch",
                    "--strict")
                .status())
        .isEqualTo(3);
    assertThat(
            new Watch(plan("", ""), Optional.empty(), 1, true)
                .look(() -> false)
                .orElseThrow()
                .result()
                .verdict())
        .isEqualTo(PlanVerdict.UNDECIDED);
  }

  @Test
  void noReportOfAStrictPlanIsGreenOrUnexplained() throws IOException {
    Path plan = plan("strict='true'", "");

    assertThat(Call.of("audit", plan).status()).isEqualTo(3);
    assertThat(report(plan, "text"))
        .contains("only with warnings or on weak evidence: 'V' (weak-evidence)");
    assertThat(report(plan, "junit")).contains("errors=\"1\"", "type=\"strict\"");
    assertThat(report(plan, "sarif")).contains("\"ruleId\":\"strict\",\"level\":\"warning\"");
    assertThat(report(plan, "html")).contains("verdict undecided", "The audit is strict");
  }

  @Test
  void eachWaiverIsListedWithItsReason() throws IOException {
    Path plan = plan("allow='trend'", "allow='diverged' notes='Agreed &lt;b>early'");

    assertThat(report(plan, "text"))
        .contains(
            "waived    trend, for the whole plan. No reason is given",
            "diverged, for the variable 'v'. Reason: Agreed <b>early");
    assertThat(report(plan, "json"))
        .contains(
            "{\"code\":\"trend\",\"variable\":null,\"reason\":\"\",\"line\":1}",
            "{\"code\":\"diverged\",\"variable\":\"v\",\"reason\":\"Agreed <b>early\",\"line\":5}");
    assertThat(report(plan, "html"))
        .contains("The plan has 2 waivers", "No reason is given", "Reason: Agreed &lt;b")
        .doesNotContain("<b>early");
  }

  private static String report(Path plan, String format) {
    return Call.of("audit", plan, "--format", format).out();
  }

  private Path plan(String ofPlan, String ofVariable) throws IOException {
    return Files.writeString(
        folder.resolve("p.simaudit"),
        """
        <plan xmlns='urn:simaudit:plan:1' name='P' %s>
          <dataset id='s' files='s.csv' run='run'/><dataset id='m' files='m.csv' run='run'/>
          <comparison id='c' technique='welch'/>
          <condition name='C' type='OR'>
            <variable id='v' name='V' comparison='c' %s>
              <system dataset='s' series='x'/><model dataset='m' series='x'/>
            </variable>
          </condition>
        </plan>
        """
            .formatted(ofPlan, ofVariable));
  }
}
