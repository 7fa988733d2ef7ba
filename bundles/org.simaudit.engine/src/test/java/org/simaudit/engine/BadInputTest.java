package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.engine.testing.Scratch;

/** Variable a is always sound, and has to pass whatever is wrong with b. */
class BadInputTest {
  private static final String PLAN =
      """
      <dataset id='good' files='good.csv'/>
      <dataset id='other' files='other/*.csv'/>
      <comparison id='sound' technique='inspection'/>
      <comparison id='second' technique='value'/>
      <condition name='C' type='OR'>
      <variable id='a' name='A' comparison='sound'><system value='1'/><model dataset='good' series='x'/></variable>
      <variable id='b' name='B' comparison='second'>
      <parameter name='relative' value='0.1'/>
      <system value='2'/>
      <model dataset='other' series='wait'/>
      </variable>
      </condition>
      """;

  private final Scratch scratch = new Scratch();

  @BeforeEach
  void writeData() {
    scratch.write("good.csv", "x\n1\n");
    scratch.write("other/run1.csv", "x,wait\n1,2\n");
  }

  @AfterEach
  void deleteData() {
    scratch.close();
  }

  @Test
  void passesWhenNothingIsWrongPaddingAside() {
    assertThat(audit("series='wait'", "series='wait '").verdict()).isEqualTo(PlanVerdict.VALID);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      technique='value'              | technique='valeu'             | 5  | unknown-technique  | Did you mean 'value'?
      name='relative'                | name='relativ'                | 9  | unknown-parameter  | Did you mean 'relative'?
      value='0.1'                    | value='NaN'                   | 9  | bad-parameter      | not 'NaN'
      <system value='2'/>            | <!-- none -->                 | 8  | wrong-sources      | 1 system source
      files='other/*.csv'            | files='other/*.csv' format='z' | 3 | bad-dataset-option | 'z'
      """)
  void reportsAPlanErrorAtItsLine(
      String sound, String broken, int line, String code, String cause) {
    AuditResult result = audit(sound, broken);
    assertThat(result.problems())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.position().line()).isEqualTo(line);
              assertThat(problem.code()).isEqualTo(code);
              assertThat(problem.message()).contains(cause);
            });
    assertThat(result.planIsBroken()).isTrue();
    assertOnlySecondUndecided(result, "line " + line);
  }

  @Test
  void auditsTheRestBesideAnErrorOfTheMetamodel() {
    assertOnlySecondUndecided(audit("series='wait'", "series='wait' scael='2'"), "line 11");
  }

  @Test
  void isNotValidWithAnErrorThatStopsNoVariable() {
    AuditResult result =
        audit(
            "<comparison id='sound'",
            "<comparison id='unused' technique='nope'/><comparison id='sound'");
    assertThat(result.count(Verdict.PASS)).isEqualTo(2);
    assertThat(result.verdict()).isEqualTo(PlanVerdict.UNDECIDED);
  }

  @Test
  void namesAPlanThatDoesNotLoadAfterItsFile() {
    AuditResult result = audit("</condition>", "");
    assertThat(result.plan()).isEqualTo("test");
    assertThat(result.planIsBroken()).isTrue();
    assertThat(result.verdict()).isEqualTo(PlanVerdict.UNDECIDED);
  }

  @Test
  void suggestsTheNearestSeries() {
    AuditResult result = audit("series='wait'", "series='wiat'");
    assertOnlySecondUndecided(result, "Did you mean 'wait'?");
    assertThat(result.nodes().get(1).outcome().remedies())
        .containsExactly(new Remedy.UseSeries(1, "wait"));
  }

  @Test
  void needsEveryGlobToMatch() {
    assertOnlySecondUndecided(
        audit("other/*.csv", "other/*.csv; mispelt/*.csv"), "no file matches 'mispelt/*.csv'");
  }

  @Test
  void needsTheSeriesInEveryRun() {
    scratch.write("other/run2.csv", "x\n1\n");
    assertOnlySecondUndecided(
        audit("", ""), "missing from 1 of the 2 runs of dataset 'other': run2");
  }

  @Test
  void saysWhenNoRunIsInTheFrame() {
    assertOnlySecondUndecided(
        audit("files='other/*.csv'", "files='other/*.csv' where='tellers=3'"),
        "no run of dataset 'other' has tellers=3");
  }

  @Test
  void spoilsOnlyTheSeriesWithABadCell() {
    Path file = scratch.write("other/run1.csv", "x,wait\n1,2\n1,two\n");
    AuditResult result = audit("dataset='good'", "dataset='other'");
    assertOnlySecondUndecided(result, "run1.csv cannot be read at line 3");
    assertThat(result.planIsBroken()).isFalse();
    assertThat(result.findings().get(0).file()).contains(file);
    assertThat(result.findings().get(0).severity()).isEqualTo(Severity.ERROR);
  }

  @Test
  void doesNotPassOnAHalfWrittenFile() {
    scratch.write("other/run2.csv", "x,wait,y\n1,2,3\n1,2");
    assertOnlySecondUndecided(audit("", ""), "run2.csv cannot be read at line 3");
  }

  @Test
  void doesNotPassWithSomeRunsOnBothSides() {
    scratch.write("more/run1.csv", "wait\n2\n");
    String plan =
        "<dataset id='all' files='*/run1.csv'/>"
            + PLAN.replace("<system value='2'/>", "<system dataset='all' series='wait'/>");
    assertOnlySecondUndecided(
        Auditor.standard().audit(scratch.plan("", plan)), "some runs are on both sides");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "warmup='1'", "from='2'"})
  void dataAgainstThemselvesDoNotPass(String option) {
    scratch.write("other/run1.csv", "wait\n2\n2\n2\n");
    AuditResult result =
        audit("<system value='2'/>", "<system dataset='other' series='wait' " + option + "/>");
    assertThat(result.verdict()).isEqualTo(PlanVerdict.UNDECIDED);
    assertThat(result.nodes())
        .flatMap(node -> node.outcome().cause().stream().toList())
        .containsExactly("same-data");
  }

  @Test
  void warnsOfTheSameDataInAFailure() {
    scratch.write("other/run1.csv", "wait\n2\n4\n");
    AuditResult result =
        audit("<system value='2'/>", "<system dataset='other' series='wait' statistic='min'/>");
    assertThat(result.verdict()).isEqualTo(PlanVerdict.INVALID);
    assertThat(result.findings()).extracting(Finding::code).contains("same-data");
  }

  @Test
  void comparesTwoPartsOfOneRun() {
    scratch.write("other/run1.csv", "wait\n2\n2\n2\n");
    String plan =
        PLAN.replace("series='wait'", "series='wait' from='2'")
            .replace("<system value='2'/>", "<system dataset='other' series='wait' to='2'/>");
    AuditResult result = Auditor.standard().audit(scratch.plan("", plan));
    assertThat(result.verdict()).isEqualTo(PlanVerdict.VALID);
    assertThat(result.findings()).extracting(Finding::code).doesNotContain("same-data");
  }

  private static void assertOnlySecondUndecided(AuditResult result, String cause) {
    assertThat(result.nodes())
        .extracting(Node::verdict)
        .containsExactly(Verdict.PASS, Verdict.UNDECIDED);
    assertThat(result.nodes().get(1).message()).contains(cause);
    assertThat(result.verdict()).isEqualTo(PlanVerdict.UNDECIDED);
  }

  private AuditResult audit(String sound, String broken) {
    return Auditor.standard().audit(scratch.plan("", PLAN.replace(sound, broken)));
  }
}
