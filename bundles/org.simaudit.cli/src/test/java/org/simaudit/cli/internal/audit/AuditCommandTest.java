package org.simaudit.cli.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.cli.internal.Call;

class AuditCommandTest {
  private static final String PLAN =
      """
      <plan xmlns="urn:simaudit:plan:1" name="Café">
        <dataset id="real" files="real.csv"/>
        <dataset id="runs" files="run-*.csv"/>
        <comparison id="means" technique="welch"/>
        <condition name="All" type="OR">
          <variable id="wait" name="Wait" comparison="means">
            <system dataset="real" series="wait"/>
            <model dataset="runs" series="wait"/>
          </variable>
          <variable id="load" name="Load" comparison="means">
            <system dataset="real" series="load"/>
            <model dataset="real" series="planned"/>
          </variable>
        </condition>
      </plan>
      """;

  @TempDir Path folder;
  private Path plan;

  @BeforeEach
  void aValidPlan() throws IOException {
    write("real.csv", "wait,load,planned\n10,5,5.1\n10.2,5.1,5\n9.9,4.9,5\n10.1,5,4.9\n");
    write("run-1.csv", "wait\n10.1\n9.9\n10.2\n10\n");
    plan = write("a.simaudit", PLAN);
  }

  @Test
  void aValidPlanEndsWithItsSummary() {
    Call call = Call.of("audit", plan);
    assertThat(call.out()).endsWith("Café is valid: 2 of 2 variables checked, 2 pass.\n");
    assertThat(call.status()).isZero();
    assertThat(call.err()).isEmpty();
  }

  @Test
  void failuresComeFirstWithTheirPlace() throws IOException {
    write("real.csv", "wait,load,planned\n10,5,9\n10.2,5.1,9.1\n9.9,4.9,9\n10.1,5,8.9\n");
    Call call = Call.of("audit", plan);
    assertThat(call.out())
        .startsWith("FAIL      Load: ")
        .containsSubsequence(plan + ":10 (All: OR)", "pass      Wait", "1 fails, 1 passes");
    assertThat(call.status()).isEqualTo(1);
  }

  @Test
  void failFastCountsWhatItSkipped() throws IOException {
    write("run-1.csv", "wait\n20\n21\n20\n21\n");
    assertThat(Call.of("audit", plan, "--fail-fast").out())
        .contains("skipped   Load", "1 of 2 variables checked, 1 fails; 1 skipped");
  }

  @Test
  void aMissingFile() throws IOException {
    Files.delete(folder.resolve("run-1.csv"));
    assertOnlyWaitIsUndecided("no file matches 'run-*.csv'");
  }

  @Test
  void aHalfWrittenFile() throws IOException {
    write("run-1.vec", "version 3\nrun r\nvector 0 Net wait TV\n0\t1\t10\n0\t2\t10.1\n0\t3");
    write("a.simaudit", PLAN.replace("run-*.csv", "run-*.vec"));
    assertOnlyWaitIsUndecided("run-1.vec:6");
  }

  @Test
  void aMisspeltSeries() throws IOException {
    write("a.simaudit", PLAN.replace("\"runs\" series=\"wait\"", "\"runs\" series=\"wiat\""));
    assertOnlyWaitIsUndecided("Did you mean 'wait'?");
  }

  @Test
  void aCellThatIsNoNumber() throws IOException {
    write("run-1.csv", "wait\n10\n10.1\n1O.2\n9.9\n");
    assertOnlyWaitIsUndecided("run-1.csv:4", "1O.2");
  }

  @Test
  void tooFewRuns() throws IOException {
    write("run-1.csv", "wait\n10\n");
    assertOnlyWaitIsUndecided("model");
  }

  @Test
  void aBrokenPlanStillGivesAResult() throws IOException {
    write("a.simaudit", PLAN.replace("name=\"Wait\"", "name=\"Wait\" colour=\"red\""));
    Call call = Call.of("audit", plan, "--format", "json");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out())
        .startsWith("{\"plan\":\"Caf\\u00E9\"")
        .contains("\"line\":6", "colour", "\"subject\":\"plan\"", "\"verdict\":\"pass\"")
        .doesNotContain("\"valid\"");
  }

  @Test
  void theMostSeriousPlanDecidesTheStatus() throws IOException {
    Path undecided = write("u.simaudit", PLAN.replace("run-*", "none-*"));
    Path invalid = write("i.simaudit", PLAN.replace("\"planned\"", "\"wait\""));
    assertThat(Call.of("audit", undecided, plan).status()).isEqualTo(3);
    assertThat(Call.of("audit", invalid, undecided, plan).status()).isEqualTo(1);
    Call call = Call.of("audit", folder.resolve("gone.simaudit"), invalid, "--format=json");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).hasLineCount(2).contains("does not exist");
  }

  @Test
  void aReportGoesToANewFolderAndIsReplacedNextTime() throws IOException {
    Path report = folder.resolve("reports/audit.txt");
    assertThat(Call.of("audit", plan, "-o", report).out()).isEmpty();
    assertThat(Files.readString(report)).isEqualTo(Call.of("audit", plan).out());
    write("a.simaudit", "<plan");
    assertThat(Call.of("audit", plan, "-o", report).status()).isEqualTo(2);
    assertThat(Files.readString(report)).contains("nothing checked");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.simaudit", "other.simaudit", "real.csv", "run-1.csv", "run-2.csv"})
  void aReportNeverTakesThePlaceOfAnInput(String name) throws IOException {
    Path file = folder.resolve(name);
    String before = contentOf(file);
    Call call = Call.of("audit", plan, "--output", file);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("Nothing was written");
    assertThat(contentOf(file)).isEqualTo(before);
  }

  @Test
  void theDataOfAnUnreadablePlanAreSafeToo() throws IOException {
    write("a.simaudit", "<plan");
    Path data = folder.resolve("real.csv");
    assertThat(Call.of("audit", plan, "-o", data).err()).contains("Nothing was written");
    assertThat(contentOf(data)).startsWith("wait,load");
  }

  @Test
  void aReportThatCannotBeWrittenIsAnError() {
    Call call = Call.of("audit", plan, "-o", folder.resolve("real.csv/report.txt"));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("cannot be written");
  }

  @Test
  void colourNeedsATerminalThatWantsIt() {
    assertThat(Call.in(Map.of(), true, "audit", plan).out()).contains("\033[");
    assertThat(Call.in(Map.of("NO_COLOR", "1"), true, "audit", plan).out()).doesNotContain("\033");
    assertThat(Call.of("audit", plan).out()).doesNotContain("\033");
  }

  private void assertOnlyWaitIsUndecided(String... cause) {
    Call call = Call.of("audit", plan);
    assertThat(call.out())
        .contains(cause)
        .contains(
            "UNDECIDED Wait: ",
            "pass      Load",
            "1 of 2 variables checked, 1 passes; 1 undecided");
    assertThat(call.status()).isEqualTo(3);
  }

  private static String contentOf(Path file) throws IOException {
    return Files.exists(file) ? Files.readString(file) : "no such file";
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
