package org.simaudit.cli.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.cli.internal.Call;

/** Rounds of a calibration. The model's values are the system's plus an error. */
class BaselineTest {
  private static final double[] SYSTEM = {10, 12, 9, 11, 8, 13, 10, 7};
  private static final String PLAN =
      """
      <plan xmlns="urn:simaudit:plan:1" name="Bank" threshold="0.5">
        <dataset id="real" files="real.csv"/>
        <dataset id="runs" files="model.csv"/>
        <comparison id="c" technique="welch"></comparison>
        <condition name="All" type="OR">
          <variable id="wait" name="Wait" comparison="c">
            <system dataset="real" series="wait"/>
            <model dataset="runs" series="wait"/>
          </variable>
        </condition>
      </plan>
      """;

  @TempDir Path folder;
  private Path plan;
  private Path last;

  @BeforeEach
  void aPlan() throws IOException {
    plan = Files.writeString(folder.resolve("a.simaudit"), PLAN);
    last = folder.resolve("last.json");
    data("real.csv", 0, 1, SYSTEM.length);
  }

  @Test
  void aNewWaiverIsAnEditOfThePlanAndStrictIsACaveat() throws IOException {
    round(6);
    edit("name=\"Bank\"", "name=\"Bank\" strict=\"true\" allow=\"trend\"");
    edit("id=\"wait\"", "id=\"wait\" allow=\"diverged\"");

    assertThat(round(1))
        .contains(
            "incomparable",
            "allow went from unset to 'diverged; trend'",
            "This audit is strict, and the baseline was not.");
    assertThat(round(1)).contains("1 unchanged").doesNotContain("the baseline was not");
  }

  @Test
  void theChoiceOfAutoIsComparedOnlyIfTheBaselineHoldsIt() throws IOException {
    edit("\"welch\"", "\"auto\"");
    round(8);
    String json = Files.readString(last);
    assertThat(json).containsPattern("\"chosen\":\"[a-z-]+\"");

    Files.writeString(last, json.replaceFirst("\"chosen\":\"[a-z-]+\"", "\"chosen\":\"ks\""));
    assertThat(round(0.2)).contains("incomparable", "auto's choice went from 'ks'");
    Files.writeString(last, json.replaceFirst("\"chosen\":\"[a-z-]+\",", ""));
    assertThat(round(0.2)).containsPattern(": 1 (closer|better)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6|1|better Wait: failed and passes now; system minus model went from -6 to -1.",
        "1|6|worse Wait: passed and fails now; system minus model went from -1 to -6.",
        "9|-4|closer Wait: still fails; system minus model went from -9 to 4.",
        "4|-9|further Wait: still fails; system minus model went from -4 to 9.",
        "0.5|0.6|which was valid: 1 unchanged.",
        "0.5|1.5|further Wait: still passes; system minus model went from -0.5 to -1.5, which may be chance",
        "4|4|which was invalid: 1 unchanged."
      })
  void theModelMoves(double before, double now, String told) throws IOException {
    round(before);
    assertThat(round(now)).contains(told);
  }

  @ParameterizedTest
  @CsvSource({
    "auto,,",
    "inspection,,",
    "student,,",
    "paired-t,,",
    "mann-whitney,,",
    "bootstrap,,",
    "equivalence,absolute,3",
    "area,limit,1",
    "tube,,",
    "ks,,",
    "nse,,",
    "kge,,",
    "rmse,limit,1",
    "pbias,,",
    "theil,limit,0.01",
    "ashrae,,",
    "geh,limit,0.7"
  })
  void eachTechniqueKnowsWhichWayIsCloser(String technique, String name, String value)
      throws IOException {
    edit("\"welch\">", "\"" + technique + "\">" + (name == null ? "" : parameter(name, value)));
    round(8);
    assertThat(round(0.2)).containsPattern(": 1 (closer|better)\\.");
    assertThat(round(8)).containsPattern(": 1 (further|worse)\\.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"welch\"|\"student\"|the technique went from 'welch' to 'student'",
        "</comparison>|<parameter name='alpha' value='0.001'/></comparison>|alpha went from unset to 0.001",
        "<model |<model scale='0.95' |model.scale went from unset to 0.95",
        "<system |<system warmup='1' |system.warmup went from unset to 1",
        "\"OR\"|'AND' weight='0.1'|the type went from 'OR' to 'AND'",
        "threshold|correction='holm' threshold|correction went from unset to 'holm'"
      },
      quoteCharacter = '`')
  void anEditOfTheCheckIsNoImprovement(String from, String to, String told) throws IOException {
    round(6);
    edit(from, to);
    assertThat(round(1)).contains(": 1 incomparable.", "failed and passes now, but " + told + ".");
  }

  @Test
  void otherRunsOfTheModelAreNoEdit() throws IOException {
    round(6);
    data("second.csv", 1, 1, SYSTEM.length);
    edit("model.csv", "second.csv");
    assertThat(audit()).contains(": 1 better.");
  }

  @Test
  void otherMeasurementsAreNoImprovement() throws IOException {
    round(6);
    data("real.csv", 5, 1, SYSTEM.length);
    assertThat(audit())
        .contains(": 1 incomparable.", "the system's data that were compared differ");
  }

  @ParameterizedTest
  @CsvSource({"5, 'but is no closer'", "3.9, 'but only as its interval is wider'"})
  void aNoisierModelIsNotBetter(double error, String told) throws IOException {
    round(4);
    data("model.csv", error, 6, SYSTEM.length);
    assertThat(audit()).contains("failed and passes now, " + told).doesNotContain("better");
  }

  @Test
  void lessDataIsNotBetter() throws IOException {
    edit("welch", "ks");
    round(8);
    data("model.csv", 3, 1, 4);
    assertThat(audit())
        .contains("passes now, but on less of the model's data")
        .doesNotContain("better");
  }

  @Test
  void aVerdictThatIsLostOrGainedIsNoMove() throws IOException {
    round(6);
    Files.delete(folder.resolve("model.csv"));
    assertThat(audit()).contains("unchecked Wait: failed and is undecided now.");
    assertThat(round(0)).contains("decided Wait: was undecided and passes now.");
    edit("</plan>", "");
    assertThat(audit()).contains("unchecked Wait: passed, and the plan has an error now.");
  }

  @Test
  void newAndRemovedVariablesAndAnotherThresholdAreTold() throws IOException {
    round(6);
    edit("id=\"wait\" name=\"Wait\"", "id=\"queue\" name=\"Queue&#10;better\"");
    edit("0.5", "0.9");
    assertThat(round(0))
        .contains(
            ": 1 removed, 1 new.",
            "removed Wait: failed, and is no longer in the plan.",
            "new Queue\\u000abetter: is new, and passes.",
            "The threshold went from 0.5 to 0.9.");
  }

  @Test
  void theOutputMayBeTheBaselineAndTheStatusIsTheAuditsOwn() throws IOException {
    data("model.csv", 9, 1, SYSTEM.length);
    Call first = Call.of("audit", plan, "--baseline", last, "--output", last);
    assertThat(first.err()).contains("no baseline yet");
    data("model.csv", 6, 1, SYSTEM.length);
    Call second = Call.of("audit", plan, "--baseline", last, "--output", last);
    assertThat(second.status()).isEqualTo(first.status()).isEqualTo(1);
    assertThat(second.err()).contains("1 closer");
    assertThat(last)
        .content()
        .contains(
            "\"baseline\":{\"verdict\":\"invalid\"",
            "\"id\":\"wait\",\"name\":\"Wait\",\"change\":\"closer\"");
    assertThat(Call.of("audit", plan, "--baseline", last, "--report", "junit=" + last).err())
        .contains("only JSON may replace");
  }

  @Test
  void theRecordShowsTheChangesAsText() throws IOException {
    edit("name=\"Wait\"", "name=\"&lt;i>Wait\"");
    round(6);
    data("model.csv", 1, 1, SYSTEM.length);
    assertThat(Call.of("audit", plan, "--baseline", last, "--format", "html").out())
        .contains("<h2>Changes</h2>", "&lt;i&gt;Wait</bdi></a>: failed and passes now")
        .doesNotContain("<i>Wait");
    assertThat(Call.of("audit", plan, "--format", "html").out()).doesNotContain("Changes");
  }

  @Test
  void severalPlansAreMatchedByFileAndThenByName() throws IOException {
    Path twin =
        Files.writeString(folder.resolve("b.simaudit"), PLAN.replace("model.csv", "twin.csv"));
    data("twin.csv", 0, 1, SYSTEM.length);
    Path shop = Files.writeString(folder.resolve("c.simaudit"), PLAN.replace("Bank", "Shop"));
    Path port = Files.writeString(folder.resolve("d.simaudit"), PLAN.replace("Bank", "Port"));
    data("model.csv", 6, 1, SYSTEM.length);
    Call.of("audit", plan, twin, shop, "-o", last);
    Path moved = Files.move(shop, folder.resolve("moved.simaudit"));
    Call call = Call.of("audit", twin, moved, port, "--baseline", last);
    assertThat(call.out())
        .containsSubsequence(
            "was valid: 1 unchanged", "was invalid: 1 unchanged", "has no result for this plan");
    assertThat(call.err()).hasLineCount(1).contains("'Bank', which was not audited");
  }

  @Test
  void aBadBaselineEndsTheCallBeforeTheAudit() {
    Call call = Call.of("audit", plan, "--baseline", plan, "-o", last);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("a.simaudit:1: The baseline is not JSON");
    assertThat(last).doesNotExist();
    assertThat(Call.of("audit", plan, "--baseline", last).err()).contains("does not exist");
  }

  private String round(double error) throws IOException {
    data("model.csv", error, 1, SYSTEM.length);
    return audit();
  }

  private String audit() {
    return Call.of("audit", plan, "--baseline", last, "--report", "json=" + last)
        .out()
        .replaceAll(" +", " ");
  }

  /** The system's values, spread about their mean of 10 and moved by the error. */
  private void data(String name, double error, double spread, int count) throws IOException {
    Files.writeString(
        folder.resolve(name),
        IntStream.range(0, count)
            .mapToObj(i -> (10 + spread * (SYSTEM[i] - 10) + error) + "\n")
            .collect(Collectors.joining("", "wait\n", "")));
  }

  private void edit(String from, String to) throws IOException {
    Files.writeString(plan, Files.readString(plan).replace(from, to));
  }

  private static String parameter(String name, String value) {
    return "<parameter name=\"" + name + "\" value=\"" + value + "\"/>";
  }
}
