package org.simaudit.report.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Auditor;
import org.simaudit.report.internal.ReportContext;

class HtmlReportTest {
  private static final String PLAN =
      """
      <plan xmlns="urn:simaudit:plan:1" name="Café">
        <dataset id="runs" files="../data/*.csv"/>
        <dataset id="spare" files="none.csv"/>
        <comparison id="close" technique="inspection"><parameter name="relative" value="0.1"/></comparison>
        <condition name="All" type="OR">
          <variable id="good" name="Good" comparison="close"><system value="4"/><model dataset="runs" series="wait"/></variable>
          <variable id="bad" name="Bad" comparison="close"><system value="9"/><model dataset="runs" series="wait"/></variable>
        </condition>
      </plan>
      """;

  /** From {@code printf 'wait\n3\n4\n5\n' | sha256sum}. */
  private static final String SHA256 =
      "efacea433389a379cc7f92ccf76599eb136a3b20f20831b95065fb0363dc1748";

  @TempDir private Path folder;
  private Path plan;
  private Path data;

  private interface Change {
    void make() throws IOException;
  }

  @BeforeEach
  void writeFiles() throws IOException {
    plan =
        Files.writeString(
            Files.createDirectory(folder.resolve("plans")).resolve("a.simaudit"), PLAN);
    data =
        Files.writeString(
            Files.createDirectory(folder.resolve("data")).resolve("run.csv"), "wait\n3\n4\n5\n");
  }

  @Test
  void itNamesWhatWasAuditedAndNoFolderOfTheAuthors() throws IOException {
    assertThat(page(AuditRequest.of(plan)))
        .contains(
            "../data/run.csv</th><td class='number'>11</td><td><code>" + SHA256,
            "14 November 2023, 22:13:20 UTC",
            "Sign-off")
        .contains(
            "no variable was checked against them: <b><bdi>spare", "No variable reads measurements")
        .doesNotContain(folder.getFileName().toString(), "Do not sign");
  }

  @Test
  void itVouchesForNoDataThatChangeAfterTheyAreReadEvenWithTheirSizeAndDate() throws IOException {
    FileTime modified = Files.getLastModifiedTime(data);
    String page =
        page(
            after(
                () ->
                    Files.setLastModifiedTime(
                        Files.writeString(data, "wait\n8\n9\n9\n"), modified)));
    assertThat(page)
        .contains(
            "Do not sign this record.</b> &#39;../data/run.csv&#39; changed", "None: it changed")
        .doesNotContain("Sign-off", SHA256, FileDigest.of(Files.readAllBytes(data)).sha256());
  }

  @Test
  void itVouchesForNoFileThatGoesOrComesDuringTheAudit() throws IOException {
    assertThat(page(after(() -> Files.deleteIfExists(data)))).contains("run.csv&#39; changed");
    Path side = data.resolveSibling("run.batch_param_map.txt");
    Files.writeString(data.resolveSibling("run.txt"), "\"run\",\"tick\",\"wait\"\n1,1,4\n");
    Files.writeString(plan, PLAN.replace("*.csv", "run.txt"));
    assertThat(page(after(() -> Files.writeString(side, "\"run\",\"size\"\n1,2\n"))))
        .contains("run.batch_param_map.txt&#39; changed");
    assertThat(page(AuditRequest.of(plan)))
        .contains("run.batch_param_map.txt</th><td class='number'>17<");
  }

  @Test
  void itShowsNoPlanButTheOneAudited() throws IOException {
    AuditRequest loaded = AuditRequest.of(plan);
    assertThat(page(after(() -> Files.writeString(plan, PLAN.replace("0.1", "0.7")))))
        .contains(
            "value=&quot;0.1&quot;", FileDigest.of(PLAN.getBytes(StandardCharsets.UTF_8)).sha256())
        .doesNotContain("value=&quot;0.7&quot;");
    assertThat(page(loaded))
        .contains("&#39;a.simaudit&#39; changed")
        .doesNotContain("&lt;plan", "Sign-off");
  }

  @Test
  void itShowsAPlanInItsOwnEncoding() throws IOException {
    Files.writeString(plan, PLAN, StandardCharsets.UTF_16);
    assertThat(page(AuditRequest.of(plan))).contains("<span>&lt;plan", "name=&quot;Café&quot;");
  }

  @Test
  void aBrokenPlanGetsItsErrorAndNoSignatures() throws IOException {
    Files.writeString(plan, PLAN.replace("</condition>", ""));
    assertThat(page(AuditRequest.of(plan)))
        .contains(
            "verdict undecided", "Error in a.simaudit, line 9", "Nothing was checked", "&lt;plan")
        .doesNotContain("Sign-off", "Do not sign");
    assertThat(page(AuditRequest.of(data)))
        .as("data given as a plan")
        .doesNotContain("class='plan'");
    assertThat(page(AuditRequest.of(folder.resolve("missing.simaudit"))))
        .contains("does not exist")
        .doesNotContain("Do not sign");
  }

  @Test
  void skippedVariablesAreListedAsNotChecked() throws IOException {
    Files.writeString(plan, PLAN.replace("value=\"4\"", "value=\"1\""));
    assertThat(page(AuditRequest.of(plan).withFailFast(true)))
        .containsPattern("Skipped</b>[^<]*<a [^>]*><bdi>Bad<");
  }

  @Test
  void aHeavyPageKeepsTheChartsOfFailuresAndSaysWhichItLeftOut() throws IOException {
    assertThat(page(AuditRequest.of(plan), 0))
        .containsOnlyOnce("<figure>")
        .containsSubsequence(
            "class='variable fail", "<figure>", "class='variable pass", "No chart is drawn");
  }

  @Test
  void itCanBeCancelled() {
    assertThatThrownBy(() -> page(AuditRequest.of(plan).withCancellation(() -> true)))
        .isInstanceOf(CancellationException.class);
  }

  /** Makes the change once all is read and judged. */
  private AuditRequest after(Change change) {
    return AuditRequest.of(plan)
        .withProgress(
            done -> {
              try {
                if (done == 1) {
                  change.make();
                }
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  private static String page(AuditRequest request) throws IOException {
    return page(request, ChartRendering.BUDGET);
  }

  private static String page(AuditRequest request, long budget) throws IOException {
    ReportModel dossier = ReportModel.of(Auditor.standard(), request, RecordClock.of("1700000000"));
    StringWriter out = new StringWriter();
    new HtmlReport(
            result -> new ReportContext(dossier.plan(), Optional.empty(), Optional.of(dossier)),
            budget)
        .write(List.of(dossier.result()), out);
    return out.toString();
  }
}
