package org.simaudit.cli.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.cli.internal.Call;
import org.simaudit.cli.testing.Browser;
import org.simaudit.report.internal.html.Html;

/** The HTML report, from the command line to the browser. */
class RecordTest {
  private static final Path BANK = Path.of("../../examples/bank/bank.simaudit");
  private static final String HOSTILE =
      "</title></script></svg><img src=x onerror='alert(1)'>\"%s &amp;";
  private static final String SHOWN =
      "[...document.querySelectorAll('.variable')].filter(v => v.checkVisibility()).map(v => v.querySelector('h3').textContent).join('|')";

  @TempDir private Path folder;

  @Test
  void itWorksInABrowser() throws Exception {
    Path page = folder.resolve("record.html");
    try (Browser browser = Browser.in(folder.resolve("browser"))) {
      assertThat(Call.of("audit", BANK, "-o", page).status()).isEqualTo(1);
      browser.open(page);
      String all = browser.evaluate(SHOWN);
      assertThat(all)
          .startsWith(
              "Fail Mean wait|Fail 90th percentile of the wait|Fail Customers from 12:00 to 14:00|Pass ");
      assertThat(browser.evaluate("document.querySelectorAll('.variable:has(svg path)').length"))
          .isEqualTo("8");
      filters(browser, all);
      browser.emulate("setScriptExecutionDisabled", "{\"value\":true}");
      browser.open(page);
      assertThat(browser.evaluate(SHOWN)).isEqualTo(all);
      assertThat(browser.evaluate("document.querySelector('.filter').checkVisibility()"))
          .isEqualTo("false");
      browser.emulate("setScriptExecutionDisabled", "{\"value\":false}");
      assertThat(Call.of("audit", hostilePlan(), BANK, "-o", page).status()).isEqualTo(1);
      browser.emulate(
          "setDeviceMetricsOverride",
          "{\"width\":360,\"height\":700,\"deviceScaleFactor\":1,\"mobile\":false}");
      browser.open(page);
      keepsTextAsText(browser);
    }
  }

  private static void filters(Browser browser, String all) throws Exception {
    browser.click(".filter input");
    browser.type("CUSTOMERS");
    assertThat(browser.evaluate(SHOWN))
        .isEqualTo("Fail Customers from 12:00 to 14:00|Pass Customers a day");
    browser.click("option[value=pass]");
    assertThat(browser.evaluate(SHOWN)).isEqualTo("Pass Customers a day");
    assertThat(browser.evaluate("document.querySelector('output').value"))
        .isEqualTo("1 of 8 shown, 3 failing hidden");
    browser.emulate("setEmulatedMedia", "{\"media\":\"print\"}");
    assertThat(browser.evaluate(SHOWN)).as("on paper").isEqualTo(all);
    browser.emulate("setEmulatedMedia", "{\"media\":\"screen\"}");
    browser.click(".reasons a");
    assertThat(browser.evaluate(SHOWN)).as("after a link to a hidden variable").isEqualTo(all);
  }

  private static void keepsTextAsText(Browser browser) throws Exception {
    for (String place :
        new String[] {
          ".plans a",
          ".title .remark",
          ".reasons a",
          ".conditions tbody th",
          "h3 bdi",
          ".place bdi",
          ".method code",
          ".method .remark",
          ".dataset .remark"
        }) {
      assertThat(browser.evaluate("document.querySelector('" + place + "').textContent"))
          .as(place)
          .startsWith(HOSTILE);
    }
    assertThat(
            browser.evaluate(
                "document.querySelectorAll('[src], [onerror], link, [href]:not([href^=\"#\"])').length"))
        .isEqualTo("0");
    assertThat(
            browser.evaluate(
                "document.scripts.length + performance.getEntriesByType('resource').length"))
        .isEqualTo("1");
    assertThat(
            browser.evaluate(
                "[...document.links].every(a => document.querySelectorAll(a.hash).length == 1)"))
        .isEqualTo("true");
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .as("fits a phone")
        .isEqualTo("true");
  }

  private Path hostilePlan() throws IOException {
    Files.writeString(
        folder.resolve("a&b's.csv"),
        "\"" + HOSTILE.replace("\"", "\"\"") + "\",b\n1,1\n2,2\n4,4\n");
    return Files.writeString(
        folder.resolve("hostile.simaudit"),
        """
        <plan xmlns="urn:simaudit:plan:1" name="@LONG" notes="@LONG">
          <dataset id="runs" files="*.csv" notes="@LONG"/>
          <comparison id="means" technique="welch" notes="@"/>
          <condition name="@LONG" type="OR" notes="@LONG">
            <variable id="x" name="@LONG" comparison="means" notes="@LONG">
              <system value="90"/>
              <model dataset="runs" series="@" label="@" notes="@"/>
            </variable>
          </condition>
        </plan>
        """
            .replace("LONG", "W".repeat(200))
            .replace("@", Html.escape(HOSTILE)));
  }

  @Test
  void aFixedTimeGivesTheSameBytes() {
    Map<String, String> fixed = Map.of("SOURCE_DATE_EPOCH", "86400");
    String page = Call.in(fixed, false, "audit", BANK, "--format", "html").out();
    assertThat(page).contains("<code>Bank.teller[2].serviceTime:vector</code>", "9.8% of the time");
    assertThat(page).contains("2 January 1970, 00:00:00 UTC", Call.of("--version").out().strip());
    assertThat(Call.in(fixed, false, "audit", BANK.toAbsolutePath(), "--format", "html").out())
        .isEqualTo(page);
  }

  @Test
  void aWrongTimeStopsOnlyTheRecord() {
    Map<String, String> wrong = Map.of("SOURCE_DATE_EPOCH", "noon");
    Call call = Call.in(wrong, false, "audit", BANK, "--format", "html");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("SOURCE_DATE_EPOCH is 'noon'");
    assertThat(Call.in(wrong, false, "audit", BANK).status()).isEqualTo(1);
  }

  @Test
  void aComparisonHasARecordWithoutAPlan() throws IOException {
    Path system = Files.writeString(folder.resolve("lab.csv"), "wait\n3\n4\n5\n");
    Path model =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("sim.csv"), "wait\n4\n5\n3\n");
    assertThat(
            Call.of(
                    "compare",
                    "--system",
                    system,
                    "--model",
                    model,
                    "--technique",
                    "welch",
                    "--param",
                    "alpha=0.1",
                    "--format",
                    "html")
                .out())
        .contains("without a plan file", ">lab.csv<", ">out/sim.csv<", "alpha = 0.1", "<svg")
        .doesNotContain(folder.getFileName().toString(), "Do not sign");
  }
}
