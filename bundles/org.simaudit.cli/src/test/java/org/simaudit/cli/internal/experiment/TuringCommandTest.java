package org.simaudit.cli.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.cli.internal.Call;
import org.simaudit.cli.testing.Browser;

class TuringCommandTest {
  private static final String NAME = "</title><img src=x>' & %s";
  private static final String PLAN =
      """
      <plan xmlns='urn:simaudit:plan:1' name="%1$s">%2$s
        <comparison id='c' technique='%3$s'/>
        <condition name='C' type='OR'><variable id='v' name="%1$s" comparison='c'>%4$s</variable></condition>
      </plan>
      """;

  @TempDir Path folder;

  // One curve, recorded with other origins, units of time, rates, lengths and digits.
  @BeforeEach
  void writeRuns() throws IOException {
    for (int run = 0; run < 5; run++) {
      StringBuilder system = new StringBuilder("time,wait\nmin,min\n");
      StringBuilder model = new StringBuilder("time,wait\ns,min\n");
      for (int i = 0; i < 30; i++) {
        system.append(1000 * run + 480 + i).append(',').append(i * 7 % 11 / 10.0).append('\n');
      }
      for (int i = 0; i < 90 + run; i++) {
        model.append(30 * i).append(',').append(i / 2 * 7 % 11 / 10.0 + 0.01234).append('\n');
      }
      Files.writeString(folder.resolve("day" + run + ".csv"), system);
      Files.writeString(folder.resolve("run" + run + ".csv"), model);
    }
  }

  @Test
  void reportsOfOneCurveAreTheSameBytesHoweverItWasRecorded() throws IOException {
    Call call = make("--system", folder + "/day*.csv", "--model", folder + "/run*.csv");
    assertThat(call.status()).as(call.err()).isZero();
    String page = Files.readString(folder.resolve("page.html"));
    List<String> reports =
        Pattern.compile("(?s)</h2>.*?</table>")
            .matcher(page)
            .results()
            .map(found -> found.group())
            .toList();
    assertThat(reports).hasSize(10).containsOnly(reports.get(0));
    assertThat(reports.get(0)).contains("From 0.0 min to 1.0 min");
    assertThat(page).doesNotContain("day0", "run0", folder.toString());
  }

  @Test
  void aFileNamedAsAFormulaStaysTextInTheKey() throws IOException {
    Path formula = Files.move(folder.resolve("day0.csv"), folder.resolve("=1+1.csv"));

    make("--system", formula, folder + "/day*.csv", "--model", folder + "/run*.csv");

    assertThat(folder.resolve("key.csv")).content().contains(",\"'=1+1").doesNotContain(",\"=");
  }

  @Test
  void anExistingKeyStays() throws IOException {
    Files.writeString(folder.resolve("key.csv"), "old");
    assertThat(make(plan()).err()).contains("key.csv exists");
    assertThat(folder.resolve("key.csv")).hasContent("old");
    assertThat(folder.resolve("page.html")).doesNotExist();
  }

  @Test
  void unfitDataWriteNothing() throws IOException {
    assertThat(make(plan(), "--real", 6).err()).contains("the system has 5 runs");
    assertThat(make(plan(), "--variable", "x").err()).contains("no variable 'x'");
    for (int run = 0; run < 5; run++) {
      Path file = folder.resolve("run" + run + ".csv");
      Files.writeString(file, Files.readString(file).replace("s,min", "s,kg"));
    }
    assertThat(make(plan()).err()).contains("measure different things");
    assertThat(folder.resolve("key.csv")).doesNotExist();
  }

  @Test
  void aJudgeMarksThePageAndIsScored() throws Exception {
    assertThat(make(plan()).err()).isEmpty();
    String keys =
        Files.readAllLines(folder.resolve("key.csv")).stream()
            .skip(1)
            .map(row -> row.contains("real") ? "r" : "s")
            .collect(Collectors.joining());
    try (Browser browser = Browser.in(folder.resolve("judge"))) {
      browser.open(folder.resolve("page.html"));
      assertThat(browser.evaluate("document.querySelector('h1').textContent")).startsWith(NAME);
      assertThat(browser.evaluate("document.querySelector('svg').textContent")).contains(NAME);
      assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
      browser.click("#save");
      assertThat(browser.evaluate("state.textContent")).contains("Mark every report");
      browser.type(keys);
      int simulated = keys.indexOf('s') + 1;
      browser.click("#report-" + simulated + " .real");
      browser.click("#save");
      assertThat(browser.evaluate("state.textContent")).contains("6 as real", "exactly 5");
      browser.click("#report-" + simulated + " .simulated");
      browser.click("#save");
      browser.download("turing-answers.csv");
    }
    Path scoring =
        write(
            "turing",
            "<dataset id='k' files='key.csv'/><dataset id='a' files='judge/turing-answers.csv'/>",
            "<input dataset='k' series='key'/><input dataset='a' series='answer'/>");
    Call scored = Call.of("audit", scoring);
    assertThat(scored.status()).as(scored.out()).isEqualTo(1);
    assertThat(scored.out()).contains("10 of 10 marked correctly");

    Files.delete(folder.resolve("key.csv"));
    Files.delete(folder.resolve("page.html"));
    make(plan());
    assertThat(Call.of("audit", scoring).out()).contains("do not fit this key");
  }

  private Path plan() throws IOException {
    return write(
        "welch",
        "<dataset id='s' files='day*.csv'/><dataset id='m' files='run*.csv'/>",
        "<system dataset='s' series='wait'/><model dataset='m' series='wait'/>");
  }

  private Path write(String technique, String datasets, String sources) throws IOException {
    String name = NAME.replace("&", "&amp;").replace("<", "&lt;");
    return Files.writeString(
        folder.resolve(technique + ".simaudit"),
        PLAN.formatted(name, datasets, technique, sources));
  }

  private Call make(Object... more) {
    return Call.of(
        Stream.concat(
                Stream.of(
                    "turing",
                    "--output",
                    folder.resolve("page.html"),
                    "--key",
                    folder.resolve("key.csv")),
                Stream.of(more))
            .toArray());
  }
}
