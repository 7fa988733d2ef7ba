package org.simaudit.cli.internal.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.simaudit.cli.internal.Call;
import org.simaudit.engine.AuditRequest;
import org.simaudit.report.internal.ReportFormat;

class SeveralReportsTest {
  @TempDir Path folder;
  private Path plan;
  private Path data;

  @BeforeEach
  void anInvalidPlan() throws IOException {
    data = Files.writeString(folder.resolve("a.csv"), "real,model\n10,20\n11,21\n10,22\n");
    plan =
        Files.writeString(
            folder.resolve("a.simaudit"),
            """
            <plan xmlns="urn:simaudit:plan:1" name="Bank">
              <dataset id="d" files="*.csv"/>
              <comparison id="c" technique="welch"/>
              <condition name="All" type="OR">
                <variable id="wait" name="Wait" comparison="c">
                  <system dataset="d" series="real"/><model dataset="d" series="model"/>
                </variable>
              </condition>
            </plan>
            """);
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "JSON", "JUNIT", "SARIF"})
  void aFormatIsTheSameHoweverItIsAskedFor(ReportFormat format) {
    Path byEnding = folder.resolve("one." + format.extension());
    Path further = folder.resolve("new/a=b");
    Call call = Call.of("audit", plan, "-o", byEnding, "--report", format.id() + "=" + further);
    String printed = Call.of("audit", plan, "--format", format.id()).out();
    assertThat(call.status()).isEqualTo(1);
    assertThat(printed).contains("Wait: the model is");
    assertThat(byEnding).content(UTF_8).isEqualTo(printed);
    assertThat(further).content(UTF_8).isEqualTo(printed);
  }

  @ParameterizedTest
  @EnumSource
  void anEarlierReportIsReplacedEvenIfThePlanIsUnreadable(ReportFormat format) throws IOException {
    Path report = folder.resolve("report." + format.extension());
    Call.of("audit", plan, "-o", report);
    Files.writeString(plan, "<plan");
    for (int again = 0; again < 2; again++) {
      assertThat(Call.of("audit", plan, "-o", report).err()).doesNotContain("Nothing was written");
      assertThat(Files.readString(report)).contains("nothing checked");
    }
  }

  @ParameterizedTest
  @EnumSource
  void chartsAreKeptOnlyForAFormatThatShowsThem(ReportFormat format) {
    List<Destination> files = List.of(new Destination(format, folder.resolve("r"), "--report"));
    ReportOutputs delivery = new ReportOutputs(Optional.of(ReportFormat.TEXT), files, false);
    assertThat(delivery.suiting(AuditRequest.of(plan)).charts())
        .isEqualTo(format.id().equals("html"));
  }

  @Test
  void theFormatGoesBeforeTheEnding() {
    Path report = folder.resolve("r.xml");
    Call.of("audit", plan, "--format", "json", "-o", report);
    assertThat(report).content().startsWith("{\"plan\"");
  }

  @Test
  void compareWritesThemTooAndPointsAtItsData() throws IOException {
    Path model = Files.writeString(folder.resolve("m.csv"), "real\n30\n31\n33\n");
    Path sarif = folder.resolve("r.sarif");
    Call call =
        Call.of(
            "compare",
            "--system",
            data,
            "--model",
            model,
            "--technique=welch",
            "--report",
            "sarif=" + sarif);
    assertThat(call.out()).startsWith("FAIL");
    assertThat(sarif).content().contains("m.csv\"");
    assertThat(
            Call.of("compare", "--system", data, "--model", model, "--report", "json=" + model)
                .err())
        .contains("is an input");
  }

  @ParameterizedTest
  @CsvSource({
    "a.csv, is an input",
    "gone/../a.csv, is an input",
    "next.csv, is an input of dataset 'd'",
    "b.simaudit, is a plan",
    "gone/../first.xml, named for two reports",
    "a.csv/r.json, is not a folder",
    "., it is a folder"
  })
  void oneBadFileKeepsAllFromBeingWritten(String name, String cause) {
    Path first = folder.resolve("first.xml");
    Call call = Call.of("audit", plan, "-o", first, "--report", "json=" + folder.resolve(name));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(cause, "Give --report another file.");
    assertThat(first).doesNotExist();
    assertThat(data).content().startsWith("real,model");
  }

  @ParameterizedTest
  @CsvSource({"r.xml, takes FORMAT=FILE", "junit=, takes FORMAT=FILE", "xml=r, no format 'xml'"})
  void aWrongReportOptionSaysWhatIsRight(String value, String cause) {
    Call call = Call.of("audit", plan, "--report", value);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(cause, "junit");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAnErrorAndCostsNoOtherReport() {
    Path other = folder.resolve("r.json");
    Call call = Call.of("audit", plan, "--report", "junit=/dev/full", "--report", "json=" + other);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("/dev/full cannot be written");
    assertThat(other).content().contains("\"invalid\"");
  }

  @Test
  void aReportThatIsNotReplacedIsNamedAsAnEarlierOne() {
    Path first = folder.resolve("first.xml");
    Call.of("audit", plan, "-o", first);
    String leftover = first + " still holds an earlier report";

    assertThat(Call.of("audit", plan, "-o", first, "--report", "json=" + folder).err())
        .contains("it is a folder", leftover);
    assertThat(Call.of("audit", plan, "-o", first, "--report", "json=" + data).err())
        .contains("is an input", leftover)
        .doesNotContain(data + " still holds");
    assertThat(Call.of("audit", plan, "-o", first, "--baseline", folder.resolve("none")).err())
        .contains("does not exist", leftover);
  }
}
