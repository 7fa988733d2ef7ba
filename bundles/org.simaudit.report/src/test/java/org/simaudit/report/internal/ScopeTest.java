package org.simaudit.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;

class ScopeTest {
  private static final String PLAN =
      """
      <plan xmlns="urn:simaudit:plan:1" name="Bank">
        <dataset id="real" files="real.csv" %s/>
        <dataset id="more" files="more.csv" %s/>
        <dataset id="runs" files="runs.sca" where="tellers=3"/>
        <comparison id="close" technique="inspection"/>
        <condition name="All" type="OR">
          <variable id="a" name="A" comparison="close">
            <system dataset="real" series="wait"/><model dataset="runs" series="Bank.wait"/>
          </variable>
          <variable id="b" name="B" comparison="close">
            <system dataset="more" series="wait"/><model dataset="runs" series="Bank.wait"/>
          </variable>
        </condition>
      </plan>
      """;

  @TempDir Path folder;

  @Test
  void theFrameOfEachDatasetIsInTextAndJson() throws IOException {
    AuditResult result = audit("validation", "");
    assertThat(Results.render(ReportFormat.TEXT, result))
        .contains(
            "\nScope: 'real' (1 run; time 0 to 60), 'more' (1 run), 'runs' (2 runs; tellers=3; rate 1 to 2). ");
    JsonPaths json = new JsonPaths(Results.render(ReportFormat.JSON, result));
    assertThat(json.at("/datasets/*/id")).containsExactly("real", "more", "runs");
    assertThat(json.at("/datasets/*/purpose")).containsExactly("validation", "null", "null");
    assertThat(json.at("/datasets/*/where/tellers")).containsExactly("3");
    assertThat(json.at("/datasets/*/factors/rate")).containsExactly("1 to 2");
    assertThat(json.at("/datasets/*/span")).containsExactly("time 0 to 60", "", "");
    assertThat(json.at("/datasets/*/runs/*")).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "calibration, calibration, replicative, the model was fitted to these data.",
    "validation, validation, predictive, the data were kept apart.",
    "validation, calibration, mixed, not all the data are known to have been kept apart.",
    "'', '', not-stated, Whether the data were kept apart is not stated."
  })
  void thePurposesDecideWhatAgreementMeans(String first, String second, String word, String end)
      throws IOException {
    AuditResult result = audit(first, second);
    assertThat(ScopeLine.of(result).orElseThrow()).endsWith(end);
    assertThat(new JsonPaths(Results.render(ReportFormat.JSON, result)).at("/agreement"))
        .containsExactly(word);
  }

  @Test
  void anAuditThatReadNothingHasNoScope() {
    assertThat(ScopeLine.of(Results.result("Bank"))).isEmpty();
  }

  private AuditResult audit(String first, String second) throws IOException {
    Files.writeString(folder.resolve("real.csv"), "time,wait\n0,4\n60,5\n");
    Files.writeString(folder.resolve("more.csv"), "wait\n4.1\n5.1\n");
    String run = "run r%d\nitervar tellers %d\nitervar rate %1$d\nscalar Bank wait 4.5\n\n";
    Files.writeString(
        folder.resolve("runs.sca"),
        "version 3\n" + run.formatted(1, 3) + run.formatted(2, 3) + run.formatted(9, 4));
    String plan = PLAN.formatted(purpose(first), purpose(second));
    return Auditor.standard().audit(Files.writeString(folder.resolve("a.simaudit"), plan));
  }

  private static String purpose(String purpose) {
    return purpose.isEmpty() ? "" : "purpose=\"" + purpose + "\"";
  }
}
